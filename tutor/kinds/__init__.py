"""The kinds of question. Each module lists what it defines in `KINDS`, and needs no mention anywhere else."""
