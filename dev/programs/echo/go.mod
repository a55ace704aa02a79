module pinion.dev/programs/echo

go 1.22
