"""The function's port: holds the connections, lends those with a request to workers, and answers for a dead worker."""

import contextlib
import functools
import selectors
import socket
import sys
import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass

from . import channel, wire
from .board import BEGAN, BETWEEN, CALLING, CROWDED, DRAINING, ENDED, METHOD, PHASE, READING, WRITING, Board, Slot
from .guard import Child, Guard
from .template import Template
from .worker import OUT_OF_MEMORY

TIMED_OUT = wire.Response(408, b"The function timed out")
CRASHED = wire.Response(500, b"The function crashed")

CONNECTION_IDLE_SECONDS = 120
WORKER_IDLE_SECONDS = 60
BUSY_TICK, IDLE_TICK = 0.05, 1.0


@dataclass(eq=False)
class Hand:
    """A worker, as the supervisor sees it."""

    process: Child
    channel: socket.socket
    slot: Slot
    peer: socket.socket | None = None
    idle_since: float = 0


class Pool:
    """All but drain() runs on one thread."""

    def __init__(self, listener: socket.socket, timeout: float, template: Template, board: Board, guard: Guard) -> None:
        self._listener = listener
        self._timeout = timeout
        self._template = template
        self._board = board
        self._guard = guard
        self._selector = selectors.DefaultSelector()
        self._hands: list[Hand] = []
        self._resting: dict[socket.socket, float] = {}  # Connections without a request, the oldest first.
        self._waiting: deque[socket.socket] = deque()
        self._draining = False
        self._bell, self._bell_pull = socket.socketpair()

    def is_busy(self) -> bool:
        return bool(self._waiting) or any(hand.peer for hand in self._hands.copy())

    def drain(self) -> None:
        self._bell_pull.close()

    def run(self) -> None:
        """Returns once drained."""
        self._listener.setblocking(False)
        self._watch(self._listener, self._accept)
        self._watch(self._bell, self._begin_draining)
        self._hire()
        next_round = 0.0
        while not self._draining or self.is_busy():
            for key, _ in self._selector.select(BUSY_TICK if self.is_busy() else IDLE_TICK):
                if self._selector.get_map().get(key.fd) is key:
                    key.data()
            self._lend()
            if (now := time.monotonic()) >= next_round:
                next_round = now + BUSY_TICK / 2
                self._make_round(now)

    def _watch(self, watched: socket.socket, action: Callable[[], object]) -> None:
        self._selector.register(watched, selectors.EVENT_READ, action)

    def _accept(self) -> None:
        while True:
            try:
                self._rest(wire.accept(self._listener))
            except BlockingIOError:
                return
            except OSError:
                time.sleep(0.01)  # Probably out of descriptors, and the listener stays readable.
                return

    def _begin_draining(self) -> None:
        self._accept()
        for each in self._listener, self._bell:
            self._selector.unregister(each)
            each.close()
        self._draining = True
        self._board.flags[DRAINING] = True
        for peer in list(self._resting):
            self._wake(peer)

    def _rest(self, peer: socket.socket) -> None:
        if self._draining:
            self._queue_or_close(peer)
        else:
            self._resting[peer] = time.monotonic()
            self._watch(peer, functools.partial(self._wake, peer))

    def _wake(self, peer: socket.socket) -> None:
        del self._resting[peer]
        self._selector.unregister(peer)
        self._queue_or_close(peer)

    def _queue_or_close(self, peer: socket.socket) -> None:
        with contextlib.suppress(OSError):
            if peer.recv(1, socket.MSG_PEEK | socket.MSG_DONTWAIT):
                self._waiting.append(peer)
                return
        _close(peer)

    def _lend(self) -> None:
        while self._waiting and (hand := self._first_idle() or self._hire()):
            hand.peer = self._waiting.popleft()
            hand.slot.state[PHASE] = READING
            hand.process.busy = True
            self._guard.alert()
            with contextlib.suppress(OSError):  # If it has just died, its channel is about to say so.
                channel.send(hand.channel, None, [hand.peer])
        self._board.flags[CROWDED] = bool(self._waiting)

    def _first_idle(self) -> Hand | None:
        """Always the oldest, whose caches are warm, so that the others can retire."""
        return next((hand for hand in self._hands if not hand.peer and not hand.process.stopped_by), None)

    def _hire(self) -> Hand | None:
        slots = self._board.slots
        if len(self._hands) == len(slots) or (self._hands and not self._guard.has_room()):
            return None
        taken = {hand.slot for hand in self._hands}
        number = next(number for number, slot in enumerate(slots) if slot not in taken)
        try:
            ours, theirs = socket.socketpair()
            with theirs:
                process = self._guard.adopt(self._template.fork_worker(number, theirs))
        except OSError as error:
            print(f"No worker could be started: {error}", file=sys.stderr)
            return None
        process.busy = False
        hand = Hand(process, ours, slots[number], idle_since=time.monotonic())
        self._hands.append(hand)
        self._watch(ours, functools.partial(self._hear, hand))
        return hand

    def _hear(self, hand: Hand) -> None:
        try:
            still_open, _ = channel.receive(hand.channel)
        except OSError:
            self._dismiss(hand)
            return
        peer, hand.peer = hand.peer, None
        hand.process.busy = False
        hand.idle_since = time.monotonic()
        if peer and still_open:
            self._rest(peer)
        elif peer:
            _close(peer)

    def _dismiss(self, hand: Hand) -> None:
        self._guard.end(hand.process)
        self._selector.unregister(hand.channel)
        hand.channel.close()
        if hand.peer:
            self._answer_for(hand, hand.peer)
        self._hands.remove(hand)

    def _answer_for(self, dead: Hand, peer: socket.socket) -> None:
        state = dead.slot.state
        if state[PHASE] == BETWEEN:
            self._rest(peer)
            return
        response = {"timeout": TIMED_OUT, "memory": OUT_OF_MEMORY}.get(dead.process.stopped_by or "", CRASHED)
        print(response.body.decode(), file=sys.stderr)
        if state[PHASE] == CALLING:
            state[ENDED] = time.monotonic()
            dead.slot.count(int(state[METHOD]), state[ENDED] - state[BEGAN], failed=True)
        if state[PHASE] != WRITING:
            with contextlib.suppress(OSError):
                peer.setblocking(False)
                peer.send(wire.render(response, keep_alive=False))
        _close(peer)

    def _make_round(self, now: float) -> None:
        for hand in self._hands.copy():
            state = hand.slot.state
            if hand.peer and state[PHASE] == CALLING and now - state[BEGAN] > self._timeout:
                hand.process.stop("timeout")
            elif not hand.peer and hand is not self._hands[0] and now - hand.idle_since > WORKER_IDLE_SECONDS:
                self._dismiss(hand)
        while self._resting:
            peer, since = next(iter(self._resting.items()))
            if now - since < CONNECTION_IDLE_SECONDS:
                break
            self._wake(peer)


def _close(peer: socket.socket) -> None:
    # Closing alone would leave it open in a process that the code has forked.
    with contextlib.suppress(OSError):
        peer.shutdown(socket.SHUT_WR)
    peer.close()
