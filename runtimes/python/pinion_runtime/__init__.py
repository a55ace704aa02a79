"""Pinion's Python runtime. docs/runtime-contract.md says what it does.

supervisor      listens on both ports, keeps the limits, and never runs the user's code
  template      imports the code once, and forks
    worker      serves one connection at a time, for as long as that stays busy
    execution   answers one POST /execute
  pip, or the program of POST /run
"""
