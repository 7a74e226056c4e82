"""Letters, transcription, tokens and the source texts. Knows no grammar."""
