# snakemake --profile profiles/slurm --config 'texts={folder: my-texts, shards: 40}'
# It needs the extra `cluster`, and the project and its environment on a shared file system.
executor: slurm
jobs: 100
latency-wait: 60
default-resources:
  mem_mb: 2000
  runtime: 30
  # slurm_account: your-account
  # slurm_partition: your-partition
