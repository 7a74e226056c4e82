"""The workflow's jobs: `python -m awzan.pipeline JOB ARGUMENT...`, run in the project folder."""
