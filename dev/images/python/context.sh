# The stand-in for python:3.13-slim: a Python of this machine, at the paths that it has here.

python_context() {
  local python
  python=$(find_python)
  stand_in_context python "$1" "$python $("$python" -VV)" copy_python "$python"
}

# A Python 3.13 if there is one, and otherwise python3. Prints the executable behind any shim or virtual environment.
find_python() {
  local python
  for python in python3.13 "$HOME"/.pyenv/versions/3.13*/bin/python3 python3; do
    python=$("$python" -I -c 'import os, sys; print(os.path.realpath(sys.executable))' 2>/dev/null) || continue
    if "$python" -I -c 'import sys, importlib.util as u; sys.exit(sys.version_info < (3, 11) or not u.find_spec("pip"))'; then
      echo "$python"
      return
    fi
  done
  die "the image pinion/runtime-python needs Python 3.11 or newer, with pip" \
    "Install both with your package manager, and put that python3 on your PATH."
}

# copy_python PYTHON ROOT
copy_python() {
  local python=$1 root=$2 library pip modules
  note "copying $python (about 5 s, once)"
  library=$("$python" -I -c 'import sysconfig; print(sysconfig.get_path("stdlib"))')
  pip=$("$python" -I -c 'import pip; print(pip.__path__[0])')
  tar -C / -ch --exclude={__pycache__,site-packages,sitecustomize.py,EXTERNALLY-MANAGED,'config-3*',test,tests} \
    --exclude={idlelib,tkinter,turtledemo,lib2to3,pydoc_data,'_tkinter*','_test*.so','xx*.so'} "${library#/}" | tar -C "$root" -x
  tar -C / -ch --exclude={__pycache__,'*.exe'} "${pip#/}" "${python#/}" | tar -C "$root" -x

  mapfile -t modules < <(cd "$root" && find ".$library" -name '*.so' | cut -c2-)
  copy_libraries "$root" "$python" "${modules[@]}"
  # A Python that was built from source is mostly debugging symbols.
  ! has strip || find "$root" -type f \( -name 'libpython*' -o -name '*.cpython-*.so' \) -exec strip --strip-debug {} +
  # Images lose their files' times, by which Python would check these.
  quietly "$python" -I -m compileall -q -j 0 --invalidation-mode unchecked-hash -s "$root" -p / "$root"

  mkdir -p "$root/usr/local/bin"
  [[ $python == /usr/local/bin/python3 ]] || ln -s "$python" "$root/usr/local/bin/python3"
  ln -s python3 "$root/usr/local/bin/python"
  printf '#!/bin/sh\nexec python3 -m pip "$@"\n' | install /dev/stdin "$root/usr/local/bin/pip"
  ln -s pip "$root/usr/local/bin/pip3"
}
