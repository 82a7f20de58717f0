"""A bidirectional LSTM layer and its gradient. Arrays run (time, sentence, feature)."""

from collections.abc import Callable

import numpy as np

from treestudio.parsing.numerics import Array

Backward = Callable[[Array], tuple[Array, Array, Array, Array]]


def bilstm(inputs: Array, lengths: Array, entry: Array, loop: Array, bias: Array) -> tuple[Array, Backward]:
    """The states of both directions side by side, and the function from their gradient to those of
    `inputs`, `entry`, `loop` and `bias`. The first axis of each weight is the direction.
    """
    steps, batch, width = inputs.shape
    size = loop.shape[1]
    times, rows = np.arange(steps)[:, None], np.arange(batch)
    mirror = np.where(times < lengths, lengths - 1 - times, times)  # padding stays at the end
    both = np.stack([inputs, inputs[mirror, rows]]).reshape(2, -1, width)
    entered = (both @ entry + bias).reshape(2, steps, batch, 4, size)
    # Time and gate come first, so that each step works on whole blocks of memory.
    gates = np.ascontiguousarray(entered.transpose(1, 3, 0, 2, 4))
    loops = np.ascontiguousarray(loop.reshape(2, size, 4, size).transpose(2, 0, 1, 3))
    states = np.zeros((steps + 1, 2, batch, size), inputs.dtype)
    cells, squashed = np.zeros_like(states), np.empty_like(states[1:])
    for time in range(steps):
        gate = gates[time]
        gate += states[time] @ loops
        np.tanh(gate, out=gate)
        sigmoids = gate[:3]  # σ(2x) = (tanh x + 1) / 2
        sigmoids += 1
        sigmoids *= 0.5
        cell = np.multiply(gate[0], cells[time], out=cells[time + 1])
        cell += gate[1] * gate[3]
        np.multiply(gate[2], np.tanh(cell, out=squashed[time]), out=states[time + 1])

    def backward(gradient: Array) -> tuple[Array, Array, Array, Array]:
        from_above = np.stack([gradient[..., :size], gradient[mirror, rows, size:]], axis=1)
        forget, admit, emit, news = gates.transpose(1, 0, 2, 3, 4)
        slopes = np.empty_like(gates)
        slopes[:, 0] = 2 * forget * (1 - forget) * cells[:-1]
        slopes[:, 1] = 2 * admit * (1 - admit) * news
        slopes[:, 2] = 2 * (1 - emit) * states[1:]
        slopes[:, 3] = (1 - news * news) * admit
        through = emit * (1 - squashed * squashed)
        back = np.ascontiguousarray(loops.transpose(0, 1, 3, 2))
        d_state, d_cell = np.zeros_like(states[0]), np.zeros_like(states[0])
        for time in reversed(range(steps)):
            d_state += from_above[time]
            d_cell += d_state * through[time]
            slope = slopes[time]
            slope[:2] *= d_cell
            slope[2] *= d_state
            slope[3] *= d_cell
            d_cell *= forget[time]
            d_state = (slope @ back).sum(axis=0)
        flat = slopes.transpose(2, 0, 3, 1, 4).reshape(2, -1, 4 * size)
        d_both = (flat @ entry.transpose(0, 2, 1)).reshape(2, steps, batch, width)
        earlier = states[:-1].transpose(1, 0, 2, 3).reshape(2, -1, size)
        return (
            d_both[0] + d_both[1][mirror, rows],
            both.transpose(0, 2, 1) @ flat,
            earlier.transpose(0, 2, 1) @ flat,
            flat.sum(axis=1, keepdims=True),
        )

    return np.concatenate([states[1:, 0], states[1:, 1][mirror, rows]], axis=2), backward
