# Snakemake reads this profile unasked. After a killed build, the next one takes up where it stopped.
rerun-incomplete: true
# A killed build would leave its lock behind. Run one build at a time in a folder.
nolock: true
scheduler: greedy
