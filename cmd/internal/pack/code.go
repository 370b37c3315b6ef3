package main

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"
)

// The opcodes that the rewriting names.
const (
	block, loop, ifThen, blockEnd = 0x02, 0x03, 0x04, 0x0b
	br, brIf, brTable             = 0x0c, 0x0d, 0x0e
	localGet, i32Const, i64Const  = 0x20, 0x41, 0x42
	firstLoad, lastLoad           = 0x28, 0x35
	firstStore, lastStore         = 0x36, 0x3e
)

// shortenCode rewrites each function of a code section.
func shortenCode(in *bytes.Buffer) ([]byte, error) {
	count, err := binary.ReadUvarint(in)
	if err != nil {
		return nil, err
	}
	out := binary.AppendUvarint(nil, count)
	for range count {
		body, err := sized(in)
		if err != nil {
			return nil, err
		}
		groups, locals := binary.Uvarint(body)
		for range groups {
			locals = pastNumbers(body, locals, 1) + 1 // a count, and a type
		}
		code, err := instructionsOf(body[locals:])
		if err != nil {
			return nil, err
		}
		out = appendSized(out, slices.Concat(body[:locals], withOffsets(withShortIfs(withDirectJumps(code)))))
	}
	return out, nil
}

// pastNumbers returns the place after some LEB128 numbers.
func pastNumbers(code []byte, at, count int) int {
	for ; count > 0 && at < len(code); at++ {
		if code[at] < 0x80 {
			count--
		}
	}
	return at
}

// instructionsOf splits a function's code. It knows the instructions that Go writes, and refuses others.
func instructionsOf(code []byte) (all []string, err error) {
	for len(code) > 0 {
		size := sizeOfInstruction(code)
		if size == 0 || size > len(code) {
			return nil, fmt.Errorf("%w: it has the opcode %#x", errUnknown, code[0])
		}
		all, code = append(all, string(code[:size])), code[size:]
	}
	return all, nil
}

func sizeOfInstruction(code []byte) int {
	const callIndirect, f32Const, f64Const, prefixed = 0x11, 0x43, 0x44, 0xfc
	const (
		plain      = "\x00\x01\x05\x0b\x0f\x1a\x1b"                                 // unreachable, nop, else, end, return, drop, select
		withNumber = "\x02\x03\x04\x0c\x0d\x10\x20\x21\x22\x23\x24\x3f\x40\x41\x42" // blocks, branches, call, variables, memory, constants
	)
	switch op := code[0]; {
	case strings.IndexByte(plain, op) >= 0, op > f64Const && op <= 0xc4: // and all arithmetic
		return 1
	case strings.IndexByte(withNumber, op) >= 0:
		return pastNumbers(code, 1, 1)
	case op == callIndirect, op >= firstLoad && op <= lastStore:
		return pastNumbers(code, 1, 2)
	case op == brTable:
		labels, _ := binary.Uvarint(code[1:])
		return pastNumbers(code, 1, 2+int(labels))
	case op == f32Const:
		return 5
	case op == f64Const:
		return 9
	case op == prefixed && len(code) > 1:
		const conversions, memoryCopy, memoryFill = 8, 10, 11
		if code[1] < conversions {
			return 2
		}
		return map[byte]int{memoryCopy: 4, memoryFill: 3}[code[1]]
	}
	return 0
}
