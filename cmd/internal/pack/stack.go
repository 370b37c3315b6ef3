package main

import "strings"

const (
	stackPointer = "\x20\x01"      // local.get 1
	widen        = "\xad"          // i64.extend_i32_u
	addAndNarrow = "\x7c" + "\xa7" // i64.add, i32.wrap_i64
	add32        = "\x6a"
)

// withOffsets joins instructions again. Where Go works out an address on its stack in 64 bits,
// only to load from it or store to it, that access takes the distance as its own offset.
// Any other such address is worked out in 32 bits.
func withOffsets(code []string) (out []byte) {
	for len(code) > 0 {
		distance, rest := stackAddress(code)
		value := sizeOfValue(rest)
		switch {
		case distance == "":
			out, code = append(out, code[0]...), code[1:]
		case isAccess(rest, firstLoad, lastLoad):
			out, code = append(out, stackPointer+rest[0][:2]+distance...), rest[1:]
		case value > 0 && isAccess(rest[value:], firstStore, lastStore):
			out = append(out, stackPointer+strings.Join(rest[:value], "")+rest[value][:2]+distance...)
			code = rest[value+1:]
		default:
			out, code = append(out, stackPointer+string(rune(i32Const))+distance+add32...), rest
		}
	}
	return out
}

// stackAddress reads the stack pointer plus a distance that is not negative, and so reads the same without a sign.
func stackAddress(code []string) (distance string, rest []string) {
	const length, longest = 5, 4
	if len(code) < length || code[0] != stackPointer || code[1] != widen || code[2][0] != i64Const ||
		code[3]+code[4] != addAndNarrow {
		return "", nil
	}
	distance = code[2][1:]
	if isNegative(distance) || len(distance) > longest {
		return "", nil
	}
	return distance, code[length:]
}

// sizeOfValue returns how many instructions push one plain value: a constant, a local, or a load from the stack.
func sizeOfValue(code []string) int {
	switch {
	case len(code) < 2:
		return 0
	case code[0] == stackPointer && code[1][0] >= firstLoad && code[1][0] <= lastLoad:
		return 2
	case code[0][0] == localGet, code[0][0] == i64Const:
		return 1
	}
	return 0
}

// isAccess reports whether code starts with a load or a store that has no offset.
func isAccess(code []string, first, last byte) bool {
	return len(code) > 0 && len(code[0]) == 3 && code[0][0] >= first && code[0][0] <= last && code[0][2] == 0
}
