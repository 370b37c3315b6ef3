package textfile_test

import (
	"errors"
	"fmt"
	"testing"

	"github.com/snug/snug/calc/textfile"
)

func Example() {
	text, _ := textfile.Decode([]byte("M12 \xb5 0,12\r\n")) // Windows-1252
	fmt.Printf("%q\n", text)
	// Output: "M12 µ 0,12\n"
}

func TestEncodings(t *testing.T) {
	for _, file := range []string{"aµ\n", "\ufeffaµ\r\n", "a\xb5\r", "\xff\xfea\x00\xb5\x00\n\x00", "\xfe\xff\x00a\x00\xb5\x00\n", "a\x00\xb5\x00\n\x00", "\x00a\x00\xb5\x00\n"} {
		if text, err := textfile.Decode([]byte(file)); text != "aµ\n" {
			t.Errorf("%q gives %q, %v", file, text, err)
		}
	}
	if _, err := textfile.Decode(make([]byte, textfile.MaxSize+1)); !errors.Is(err, textfile.ErrTooLarge) {
		t.Error(err)
	}
	if _, err := textfile.Decode([]byte("%PDF-1.7 \x00\x01 binary")); err == nil {
		t.Error("a binary file is taken for text")
	}
}
