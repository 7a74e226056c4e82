from awzan.pipeline.declare import JOB, code, read_settings

settings = read_settings(config)


include: "workflow/stages/grammar.smk"
