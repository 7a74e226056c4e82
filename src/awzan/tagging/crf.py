"""The default model: a linear-chain conditional random field over each word's candidate readings."""

import zipfile
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from awzan.errors import AwzanError
from awzan.files import replacing
from awzan.tagging.features import BITS, SIGNATURE, Encoded, Indexes, encode, weight_indexes
from awzan.tagging.lattice import Choices, Gold, Lattice

Floats = NDArray[np.float64]

_BEAM = 8
"""How many of a word's candidates, the best by their own score, enter the chain."""
_EPOCHS, _RATE, _DROPOUT = 4, 0.05, 0.3
_TRAINING_BATCH, _TAGGING_BATCH, _STRETCH = 400, 1500, 8000
"""In words."""


@dataclass(frozen=True)
class _Chain:
    """A batch of sentences, longest first, with each word's best candidates."""

    words: Indexes
    """Where each word is in the encoded text."""
    steps: list[Indexes]
    """For each position in a sentence, the batch's words that stand there."""
    choice: Indexes
    """Words × beam: the index of each candidate within its word."""
    valid: NDArray[np.bool_]
    features: NDArray[np.uint32]
    """The weights' indexes for each valid candidate."""
    scores: Floats
    edges: tuple[Indexes, ...]
    """The word, its candidate's place in the beam, and that of the candidate before it."""
    edge_features: NDArray[np.uint32]
    transitions: Floats


class _Mask:
    """A flag for each candidate of each word: whether it is one of those given."""

    def __init__(self, text: Encoded, given: Gold) -> None:
        self.offsets = np.cumsum(text.candidate_count) - text.candidate_count
        self.flags = np.zeros(int(text.candidate_count.sum()), dtype=bool)
        words = zip(
            self.offsets.tolist(), (word for sentence in given for word in sentence), strict=True
        )
        self.flags[[offset + index for offset, indexes in words for index in indexes]] = True

    def of(self, chain: _Chain) -> NDArray[np.bool_]:
        return self.flags[self.offsets[chain.words, None] + chain.choice] & chain.valid


class Crf:
    def __init__(self, weights: NDArray[np.float32]) -> None:
        self._weights = weights

    @classmethod
    def load(cls, path: Path) -> "Crf":
        try:
            with np.load(path, allow_pickle=False) as stored:
                if int(stored["signature"]) != SIGNATURE:
                    raise AwzanError(f"{path} was trained with other features: build again")
                weights = np.zeros(1 << BITS, dtype=np.float32)
                weights[stored["indexes"]] = stored["weights"]
        except (zipfile.BadZipFile, zlib.error, ValueError, KeyError, EOFError, IndexError):
            raise AwzanError(f"{path} is damaged: delete it and build again") from None
        return cls(weights)

    def save(self, path: Path) -> None:
        indexes = np.flatnonzero(self._weights).astype(np.uint32)
        with replacing(path) as scratch, scratch.open("wb") as file:
            np.savez(file, signature=SIGNATURE, indexes=indexes, weights=self._weights[indexes])

    @classmethod
    def train(cls, lattices: Sequence[Lattice], gold: Gold, seed: int) -> "Crf":
        """Maximize the probability of the right candidates, by Adagrad."""
        text = encode(lattices)
        right = _Mask(text, gold)
        model = cls(np.zeros(1 << BITS, dtype=np.float32))
        squares = np.full(1 << BITS, 0.01, dtype=np.float32)
        gradient = np.zeros(1 << BITS, dtype=np.float32)
        random = np.random.default_rng(seed)
        for _ in range(_EPOCHS):
            for batch in _batches(text.lengths, random.permutation(len(lattices)), _TRAINING_BATCH):
                chain = model._chain(text, batch, right, random)
                found, found_edges = _marginals(chain, chain.valid)
                wanted, wanted_edges = _marginals(chain, right.of(chain))
                touched = [
                    _accumulate(gradient, chain.features, (wanted - found)[chain.valid]),
                    _accumulate(gradient, chain.edge_features, wanted_edges - found_edges),
                ]
                indexes = np.concatenate(touched)
                step = gradient[indexes]
                total = squares[indexes] + step * step
                # An index that repeats is written the same value each time.
                squares[indexes] = total
                model._weights[indexes] += _RATE * step / np.sqrt(total)
                gradient[indexes] = 0
        return model

    def choose(self, lattices: Sequence[Lattice], among: Gold | None = None) -> Choices:
        """Each word's most probable candidate, of all or of those given, and its probability."""
        choices: Choices = []
        # A stretch at a time, since the arrays are large.
        for stretch in _batches(
            np.array([len(own) for own in lattices], dtype=np.intp),
            np.arange(len(lattices)),
            _STRETCH,
        ):
            if len(stretch):
                part = slice(stretch[0], stretch[-1] + 1)
                choices += self._choose(
                    encode(lattices[part]), None if among is None else among[part]
                )
        return choices

    def _choose(self, text: Encoded, among: Gold | None) -> Choices:
        allowed = None if among is None else _Mask(text, among)
        best = np.zeros(len(text.contexts), dtype=np.intp)
        probability = np.zeros(len(text.contexts))
        for batch in _batches(
            text.lengths, np.argsort(text.lengths, kind="stable"), _TAGGING_BATCH
        ):
            chain = self._chain(text, batch, allowed)
            marginals, _ = _marginals(chain, chain.valid, with_edges=False)
            # Rounding keeps a tie from being broken by the order of additions.
            rank = np.where(allowed.of(chain) if allowed else chain.valid, marginals.round(9), -1)
            rows, places = np.arange(len(rank)), rank.argmax(axis=1)
            best[chain.words], probability[chain.words] = (
                chain.choice[rows, places],
                marginals[rows, places],
            )
        pairs = list(zip(best.tolist(), probability.round(3).tolist(), strict=True))
        spans = zip(text.starts.tolist(), text.lengths.tolist(), strict=True)
        return [pairs[start : start + length] for start, length in spans]

    def _chain(
        self,
        text: Encoded,
        batch: Indexes,
        gold: _Mask | None = None,
        random: np.random.Generator | None = None,
    ) -> _Chain:
        batch = batch[np.argsort(-text.lengths[batch], kind="stable")]
        lengths = text.lengths[batch]
        starts = np.cumsum(lengths) - lengths
        words = np.repeat(text.starts[batch] - starts, lengths) + np.arange(lengths.sum())
        counts = text.candidate_count[words]
        firsts = np.cumsum(counts) - counts
        word_of = np.repeat(np.arange(len(words)), counts)
        within = np.arange(counts.sum()) - firsts[word_of]
        contexts = text.contexts[words]
        if random is not None:
            # Dropout: a template that is dropped for a word gives all its candidates one same feature.
            kept = (random.random(contexts.shape, dtype=np.float32) >= _DROPOUT)[word_of]
        features = weight_indexes(
            text.candidates[text.first_candidate[words][word_of] + within] + contexts[word_of]
        )
        if random is not None:
            features *= kept
        scores = self._weights.take(features).sum(axis=1, dtype=np.float64)
        rank = scores.copy()
        if gold is not None:
            # The best right candidate always enters the chain.
            masked = np.where(gold.flags[gold.offsets[words][word_of] + within], scores, -np.inf)
            rank[masked == np.maximum.reduceat(masked, firsts)[word_of]] = np.inf
        order = np.lexsort((-rank, word_of))[within < _BEAM]
        valid = np.arange(_BEAM) < counts[:, None]
        choice, dense = np.zeros(valid.shape, dtype=np.intp), np.full(valid.shape, -np.inf)
        choice[valid], dense[valid] = within[order], scores[order]
        rows = text.first_candidate[words][:, None] + choice
        follows = np.ones(len(words), dtype=bool)
        follows[starts] = False
        edges = np.nonzero(
            valid[:, :, None] & np.roll(valid, 1, axis=0)[:, None, :] & follows[:, None, None]
        )
        edge_features = weight_indexes(
            text.right[rows[edges[0], edges[1]]] + text.left[rows[edges[0] - 1, edges[2]]]
        )
        transitions = np.zeros((*valid.shape, _BEAM))
        transitions[edges] = np.exp(self._weights.take(edge_features).sum(axis=1, dtype=np.float64))
        steps = [starts[lengths > position] + position for position in range(int(lengths[0]))]
        return _Chain(
            words, steps, choice, valid, features[order], dense, edges, edge_features, transitions
        )


def _batches(lengths: Indexes, sentences: Indexes, size: int) -> Iterator[Indexes]:
    numbers = np.cumsum(lengths[sentences]) // size
    yield from np.split(sentences, np.flatnonzero(np.diff(numbers)) + 1)


def _marginals(
    chain: _Chain, allowed: NDArray[np.bool_], with_edges: bool = True
) -> tuple[Floats, Floats]:
    """Forward-backward over the allowed candidates: the probability of each, and of each edge."""
    scores = np.where(allowed, chain.scores, -np.inf)
    own = np.exp(scores - scores.max(axis=1, keepdims=True))
    forward, backward = own.copy(), np.ones_like(own)
    for step in chain.steps[1:]:
        reached = own[step] * np.einsum("wij,wj->wi", chain.transitions[step], forward[step - 1])
        forward[step] = reached / reached.sum(axis=1, keepdims=True)
    for step in reversed(chain.steps[1:]):
        ahead = np.einsum("wij,wi->wj", chain.transitions[step], own[step] * backward[step])
        backward[step - 1] = ahead / ahead.sum(axis=1, keepdims=True)
    marginals = forward * backward
    marginals /= marginals.sum(axis=1, keepdims=True)
    if not with_edges:
        return marginals, np.empty(0)
    word, place, before = chain.edges
    edges = (
        forward[word - 1, before] * chain.transitions[chain.edges] * (own * backward)[word, place]
    )
    return marginals, edges / np.bincount(word, edges, minlength=len(own))[word]


def _accumulate(
    gradient: NDArray[np.float32], features: NDArray[np.uint32], errors: Floats
) -> Indexes:
    """Add each row's error to its features' gradient, and give those features."""
    matters = np.abs(errors) > 1e-3
    indexes = features[matters].ravel().astype(np.intp)
    np.add.at(gradient, indexes, np.repeat(errors[matters].astype(np.float32), features.shape[1]))
    return indexes
