package main

import "testing"

func TestSegmentsAreJoinedWithZerosBetween(t *testing.T) {
	const (
		other = "\x00\x02\x01x"
		two   = "\x0b\x0e\x02" + "\x00\x41\x01\x0b\x02ab" + "\x00\x41\x06\x0b\x01c"
		one   = "\x0b\x0d\x01" + "\x00\x41\x00\x0b\x07\x00ab\x00\x00\x00c"
	)
	if got, err := pack([]byte(magic + other + two + other)); err != nil || string(got) != magic+other+one+other {
		t.Errorf("got %q, %v", got, err)
	}
	for _, bad := range []string{"", "text", magic + two[:9], magic + "\x0b\x04\x01\x01\x01a"} {
		if _, err := pack([]byte(bad)); err == nil {
			t.Errorf("%q is accepted", bad)
		}
	}
}
