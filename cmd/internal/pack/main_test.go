package main

import (
	"cmp"
	"strings"
	"testing"
)

func TestTheMemoryIsFilledAsBefore(t *testing.T) {
	const (
		other = "\x00\x02\x01x"
		two   = "\x0b\x0e\x02" + "\x00\x41\x01\x0b\x02ab" + "\x00\x41\x06\x0b\x01c"
		one   = "\x0b\x0c\x01" + "\x00\x41\x01\x0b\x06ab\x00\x00\x00c"
	)
	keep := func([]byte) error { return nil }
	if got, err := pack([]byte(magic+other+two+other), keep); err != nil || string(got) != magic+other+one+other {
		t.Errorf("got %q, %v", got, err)
	}
	for _, bad := range []string{"", "text", magic + two[:9], magic + "\x0b\x04\x01\x01\x01a"} {
		if _, err := pack([]byte(bad), keep); err == nil {
			t.Errorf("%q is accepted", bad)
		}
	}
	// An address of 8192 has its highest bit where a sign would be.
	memory := []byte("a" + strings.Repeat("\x00", 8191) + "b")
	if got := string(segmentsOf(memory)); got != "\x02"+"\x00\x41\x00\x0b\x01a"+"\x00\x41\x80\xc0\x00\x0b\x01b" {
		t.Errorf("got %q", got)
	}
}

func TestOnlyAPlainAccessOfTheStackGetsAnOffset(t *testing.T) {
	const address, narrow = "\x20\x01\xad\x42\x98\x01\x7c\xa7", "\x20\x01\x41\x98\x01\x6a"
	for code, want := range map[string]string{
		address + "\x29\x03\x00":                     "\x20\x01\x29\x03\x98\x01",
		address + "\x42\x04\x37\x03\x00":             "\x20\x01\x42\x04\x37\x03\x98\x01",
		address + "\x20\x01\x29\x03\x08\x37\x03\x00": "\x20\x01\x20\x01\x29\x03\x08\x37\x03\x98\x01",
		address + "\x29\x03\x08":                     narrow + "\x29\x03\x08",                 // it has an offset
		address + "\x20\x02\x20\x03\x37\x03\x00":     narrow + "\x20\x02\x20\x03\x37\x03\x00", // the store is to another address
		"\x20\x01\xad\x42\x78\x7c\xa7\x29\x03\x00":   "",                                      // −8
		"\x44" + address + "\x29\x03\x00":            "",                                      // those bytes are a number
	} {
		instructions, err := instructionsOf([]byte(code))
		if got := string(withOffsets(instructions)); err != nil || got != cmp.Or(want, code) {
			t.Errorf("%x becomes %x: %v", code, got, err)
		}
	}
	if _, err := instructionsOf([]byte("\xfd\x00")); err == nil {
		t.Error("an unknown instruction is accepted")
	}
}

func TestOnlyAJumpForwardsLeavesTheTableOut(t *testing.T) {
	// A loop, three blocks, and a table for the targets 0, 1 and 2. The code is in the first block's place.
	const head = "\x03\x40" + "\x02\x40\x02\x40\x02\x40" + "\x20\x00\x0e\x03\x00\x01\x02\x02" + "\x0b"
	for code, want := range map[string]string{
		head + "\x41\x01\x21\x00\x0c\x02":                          head + "\x0c\x00",
		head + "\x41\x02\x21\x00\x0c\x02":                          head + "\x0c\x01",
		head + "\x04\x40\x41\x02\x21\x00\x0c\x03\x0b":              head + "\x0d\x01",
		head + "\x41\x00\x21\x00\x0c\x02":                          "", // backwards
		head + "\x0b\x02\x40\x41\x01\x21\x00\x0c\x02":              "", // backwards, from another block as deep
		head + "\x41\x03\x21\x00\x0c\x02":                          "", // not in the table
		head + "\x41\x01\x21\x00\x0c\x01":                          "", // not round the loop
		head + "\x41\x01\x21\x02\x0c\x02":                          "", // another local
		head + "\x04\x40\x0c\x00\x0b":                              "", // a branch to the if's own end
		"\x03\x40\x10\x07" + head[2:] + "\x41\x01\x21\x00\x0c\x02": "", // the loop calls something first
	} {
		instructions, err := instructionsOf([]byte(code))
		if got := strings.Join(withShortIfs(withDirectJumps(instructions)), ""); err != nil || got != cmp.Or(want, code) {
			t.Errorf("%x becomes %x: %v", code, got, err)
		}
	}
}
