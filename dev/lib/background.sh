# Steps that run beside the script's own. Each one's output is held back, and shown in one piece.

background_pids=()
background_logs=()

# background_step TITLE COMMAND...
background_step() {
  local log
  log=$(mktemp)
  note "in the background: $1"
  set -m # Gives the step a process group to be ended by, and keeps it from ignoring SIGINT.
  step "$@" </dev/null >"$log" 2>&1 &
  set +m
  background_pids+=($!)
  background_logs+=("$log")
}

# Waits for them all, and fails if one did.
await_background() {
  local failed=()
  while ((${#background_pids[@]})); do
    wait "${background_pids[0]}" || failed+=("$(sed -n '1s/^==> //p' "${background_logs[0]}")")
    cat "${background_logs[0]}"
    rm "${background_logs[0]}"
    background_pids=("${background_pids[@]:1}")
    background_logs=("${background_logs[@]:1}")
  done
  ((${#failed[@]} == 0)) || (die "these steps failed or were stopped:" "${failed[@]}")
}

# For a script that ends early.
stop_background() {
  local pid
  for pid in "${background_pids[@]}"; do kill -- "-$pid" 2>/dev/null || true; done
  await_background
}
