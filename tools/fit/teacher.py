"""Reads a sentence a line, its tokens parted by spaces, and prints their Penn Treebank tags. It needs spaCy's en_core_web_sm."""
import sys

import spacy
from spacy.tokens import Doc

nlp = spacy.load("en_core_web_sm", enable=["tok2vec", "tagger"])
for doc in nlp.pipe((Doc(nlp.vocab, words=line.split()) for line in sys.stdin), batch_size=256):
    print(" ".join(token.tag_ for token in doc))
