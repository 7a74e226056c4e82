# In: the analyses and the Quranic Arabic Corpus. Out: exports/evaluation/, from ten-fold
# cross-validation by sura. Only the target `evaluation` builds it.

EVALUATION_CODE = code("pipeline.evaluation")


rule evaluate_fold:
    input:
        lambda wildcards: lattices(wildcards.script),
        ANNOTATION,
        networks(["classical", "guess"], "transcription", "script"),
        "build/grammar/relaxation.fst",
        code=EVALUATION_CODE,
    output:
        "build/evaluation/{script}.{fold}.json",
    log:
        "build/logs/evaluation/{script}.{fold}.log",
    params:
        seed=settings.config["seed"],
    shell:
        "{JOB} {log} evaluation.fold {QAC:q} {wildcards.script} {wildcards.fold} {params} {output}"


rule report_accuracy:
    input:
        expand(rules.evaluate_fold.output, script=["vocalized", "bare"], fold=range(10)),
        code=EVALUATION_CODE,
    output:
        expand("exports/evaluation/{file}", file=["blind.csv", "accuracy.json", "accuracy.html"]),
    log:
        "build/logs/evaluation/report.log",
    shell:
        "{JOB} {log} evaluation.report {QAC:q} build/evaluation exports/evaluation"


rule evaluation:
    input:
        rules.report_accuracy.output,
        SHALLOW_EVALUATION,
