package vocabulary

import (
	"embed"
	"fmt"
	"io/fs"
	"strconv"
	"strings"
	"sync"

	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/unit"
)

//go:embed words/*.txt
var files embed.FS

// row is some phrases, parted by commas, that have one meaning in one language.
type row struct {
	phrases  string
	meaning  *Meaning
	language Language
	isSpare  bool // it counts only where no earlier row has its key
}

var loaded = sync.OnceValue(func() *dictionary {
	d, err := load(files)
	if err != nil {
		panic(err) // the files are part of the program, and a test reads them
	}
	return d
})

func load(folder fs.FS) (*dictionary, error) {
	d := new(dictionary)
	entries, err := fs.ReadDir(folder, "words")
	if err != nil {
		return nil, err
	}
	for _, file := range entries {
		text, err := fs.ReadFile(folder, "words/"+file.Name())
		if err == nil {
			err = d.read(string(text))
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", file.Name(), err)
		}
	}
	for _, spec := range fastener.Specs() {
		name := string(spec.Grade)
		d.add(row{phrases: name, meaning: &Meaning{Says: []Saying{{Grade, name}}}, language: English, isSpare: true})
	}
	return d, nil
}

// read takes in one file. A row without its first two columns goes on with the row above.
func (d *dictionary) read(text string) error {
	var section string
	var language Language
	var meaning *Meaning
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		if line == "" || strings.HasPrefix(line, "//") {
			continue
		}
		if line[0] == '[' {
			section, meaning = strings.Trim(line, "[]"), nil
			continue
		}
		if value, rest, ok := strings.Cut(line, "|"); ok {
			tongue, phrases, _ := strings.Cut(rest, "|")
			language, line = Language(strings.TrimSpace(tongue)), phrases
			value = strings.TrimSpace(value)
			if value != "" {
				meaning = meaningOf(section, value)
			}
		}
		if meaning == nil || !language.known() {
			return fmt.Errorf("in [%s], no known meaning or language for “%s”", section, line)
		}
		d.add(row{phrases: line, meaning: meaning, language: language})
	}
	return nil
}

func (l Language) known() bool { return l == English || l == German || l == Codes || l.NounFirst() }

var traits = map[string]Trait{
	"stuff": Stuff, "drive": Drive, "torquing": Torquing, "alone": Alone, "of a bolt": OfBolt, "direction": Direction,
}

// meaningOf returns the meaning that a row's first column has in a section, or nil.
func meaningOf(section, value string) *Meaning {
	kind, detail, _ := strings.Cut(section, ": ")
	var m Meaning
	kind, isMaterial := strings.CutSuffix(kind, " of any part")
	if isMaterial {
		m.Traits = Material
	}
	switch kind {
	case "says":
		m.Says = []Saying{{Slot(detail), value}}
	case "flag":
		m.Says = []Saying{{Slot(value), value}}
	case "names":
		m.Before = []Name{{Slot(value), unit.Dimension(detail)}}
		m.After = m.Before
	case "role":
		m.Role = Role(value)
	case "noun":
		m.Noun = Subject(value)
	case "trait":
		m.Traits = traits[value]
	case "lacks":
		m.Lacks = Topic(value)
	case "remark":
		m.Remark = Topic(value)
	case "number":
		m.Numeral, _ = strconv.ParseFloat(value, 64)
	case "everyday":
		m.Everyday = true
	default:
		return nil
	}
	return &m
}
