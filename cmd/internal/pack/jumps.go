package main

import (
	"encoding/binary"
	"slices"
)

// Go wraps a function in a loop, at whose head a table branches to the end of one of many blocks.
// Each jump sets the number of its target in a local, and goes round that loop.
const (
	getTarget = "\x20\x00" // local.get 0
	setTarget = "\x21\x00" // local.set 0
)

// label is a block, a loop or an if, by the place of the instruction that opens it.
type label int

// nesting holds the labels that are open, outermost first.
type nesting []label

// at returns the label that a branch of some depth goes to.
func (n nesting) at(depth uint64) label {
	if depth >= uint64(len(n)) {
		return -1 // the function's own
	}
	return n[len(n)-1-int(depth)]
}

func operand(instruction string) uint64 {
	number, _ := binary.Uvarint([]byte(instruction[1:]))
	return number
}

func branch(opcode byte, depth uint64) string {
	return string(binary.AppendUvarint([]byte{opcode}, depth))
}

// withDirectJumps lets each jump forwards branch to the end of its block at once.
// A jump backwards, whose block has ended, still goes through the table.
func withDirectJumps(code []string) (out []string) {
	var open nesting
	var targets []label
	head := headOf(code)
	for i := 0; i < len(code); i++ {
		instruction := code[i]
		switch instruction[0] {
		case block, loop, ifThen:
			open = append(open, label(i))
		case blockEnd:
			open = open[:max(len(open)-1, 0)]
		case brTable:
			if head >= 0 && targets == nil {
				targets = targetsOf(instruction, open)
			}
		case i32Const:
			number, depth, isJump := jumpAt(code[i:])
			if !isJump || open.at(depth) != head || number >= uint64(len(targets)) {
				break
			}
			if place, isOpen := slices.BinarySearch(open, targets[number]); isOpen {
				instruction, i = branch(br, uint64(len(open)-1-place)), i+2
			}
		}
		out = append(out, instruction)
	}
	return out
}

// headOf returns the loop that does nothing before a function's first table, or -1.
func headOf(code []string) label {
	table := slices.IndexFunc(code, func(instruction string) bool { return instruction[0] == brTable })
	if table < 1 || code[table-1] != getTarget {
		return -1
	}
	for i := table - 2; i >= 0; i-- {
		if code[i][0] == loop {
			return label(i)
		}
		if code[i][0] != block {
			break
		}
	}
	return -1
}

// targetsOf returns the labels of a table, without its default.
func targetsOf(table string, open nesting) (targets []label) {
	rest := []byte(table[1:])
	count, size := binary.Uvarint(rest)
	for range count {
		rest = rest[size:]
		var depth uint64
		depth, size = binary.Uvarint(rest)
		targets = append(targets, open.at(depth))
	}
	return targets
}

// jumpAt reads a target's number that is not negative, its setting, and a branch.
func jumpAt(code []string) (number, depth uint64, isJump bool) {
	if len(code) < 3 || isNegative(code[0]) || code[1] != setTarget || code[2][0] != br {
		return 0, 0, false
	}
	return operand(code[0]), operand(code[2]), true
}

func isNegative(constant string) bool { return constant[len(constant)-1]&0x40 != 0 }

// withShortIfs makes one instruction of an if that holds nothing but a branch out of it.
func withShortIfs(code []string) (out []string) {
	const plainIf, end = "\x04\x40", "\x0b"
	for len(code) > 0 {
		if len(code) > 2 && code[0] == plainIf && code[1][0] == br && operand(code[1]) > 0 && code[2] == end {
			out, code = append(out, branch(brIf, operand(code[1])-1)), code[3:]
		} else {
			out, code = append(out, code[0]), code[1:]
		}
	}
	return out
}
