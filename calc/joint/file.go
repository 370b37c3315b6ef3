package joint

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/snug/snug/calc/internal/spell"
	"github.com/snug/snug/calc/textfile"
	"github.com/snug/snug/calc/unit"
)

const fileVersion = 1

// key is one key of a joint file: how its value is read, and how it is written.
// write returns "" for a value that was not given.
type key struct {
	name  string
	read  func(json.RawMessage) error
	write func() string
}

// Read reads a joint file. It refuses an unknown key and a missing unit, and
// leaves it to [Solve] to find what is missing or impossible.
func Read(data []byte) (Request, error) {
	text, err := textfile.Decode(data)
	if err != nil {
		return Request{}, err
	}
	var whole json.RawMessage
	if err := json.Unmarshal([]byte(text), &whole); err != nil {
		return Request{}, notJSON(text, err)
	}
	var header struct{ Version any }
	_ = json.Unmarshal(whole, &header)
	if header.Version != nil && header.Version != float64(fileVersion) && header.Version != strconv.Itoa(fileVersion) {
		return Request{},
			fmt.Errorf("the joint file is of version %v, and this Snug reads version %d", header.Version, fileVersion)
	}
	var r Request
	if err := readObject(whole, r.keys()); err != nil {
		return Request{}, fmt.Errorf("the joint file: %w", err)
	}
	// A bolt in Chinese, taken for Western letters, has a ½ among them.
	if strings.ContainsFunc(r.Bolt, func(c rune) bool { return c > unicode.MaxASCII }) && textfile.HasOtherCodePage(data) {
		return Request{}, fmt.Errorf("%w; save it as UTF-8", textfile.ErrCodePage)
	}
	return r, nil
}

// notJSON says where a file stops being JSON, in plainer words than the parser's.
func notJSON(text string, err error) error {
	e, isSyntax := errors.AsType[*json.SyntaxError](err)
	if !isSyntax || strings.TrimSpace(text) == "" {
		return errors.New("the joint file is empty, or not JSON")
	}
	before := text[:e.Offset]
	advice := "Look there for a missing or a spare comma, quote or bracket"
	if strings.Contains(e.Error(), "unexpected end") {
		advice = "It ends before its last bracket, and may have been cut short"
	}
	const shown = 24
	row := []rune(strings.TrimSpace(strings.ToValidUTF8(before, "")))
	return fmt.Errorf("the joint file is not JSON at line %d, by “%s”. %s", 1+strings.Count(before, "\n"),
		strings.Join(strings.Fields(string(row[max(len(row)-shown, 0):])), " "), advice)
}

// otherNames holds what people call a key, where that is not spelt like it.
var otherNames = map[string]string{"moment_z": "torsion", "torque": "torsion", "shear_z": "axial", "tension": "axial"}

// File returns the joint as a file, which [Read] reads back.
func (r Request) File() []byte {
	var file bytes.Buffer
	_ = json.Indent(&file, []byte(writeObject(r.keys())+"\n"), "", "  ") // writeObject makes valid JSON
	return file.Bytes()
}

func (r *Request) keys() []key {
	return []key{
		{"version", func(json.RawMessage) error { return nil }, func() string { return strconv.Itoa(fileVersion) }},
		text("bolt", &r.Bolt),
		choice("type", []string{"through", "tapped"}, &r.Tapped),
		{"layers", r.readLayers, r.writeLayers},
		materialKey("tapped_material", &r.TappedPart),
		quantity("engagement", &r.Engagement),
		choice("washers", []string{"none", "head", "nut", "both"}, &r.HeadWasher, &r.NutWasher),
		quantity("shank", &r.Shank), quantity("hole", &r.Hole), quantity("chamfer", &r.Chamfer),
		quantity("outer_diameter", &r.Outer),
		{"axial_load", r.readAxial, func() string { return writeObject(r.axialKeys()) }},
		r.groupKey(),
		quantity("shear_load", &r.Shear), quantity("interface_friction", &r.Friction),
		quantity("slip_planes", &r.Planes),
		quantity("load_introduction", &r.LoadIntroduction),
		quantity("tightening_factor", &r.TighteningFactor), quantity("embedding", &r.Embedding),
		nested("temperature", quantity("assembly", &r.Assembly), quantity("service", &r.Service),
			quantity("coldest", &r.Coldest)),
	}
}

func readObject(raw json.RawMessage, keys []key) error {
	decoder := json.NewDecoder(bytes.NewReader(raw))
	if open, _ := decoder.Token(); open != json.Delim('{') {
		return fmt.Errorf("%.40s should be an object in { }", raw)
	}
	var names, seen []string
	for _, k := range keys {
		names = append(names, k.name)
	}
	for decoder.More() {
		token, _ := decoder.Token() // the whole file is known to be JSON
		name, _ := token.(string)
		var value json.RawMessage
		if err := decoder.Decode(&value); err != nil {
			return err
		}
		i := slices.Index(names, name)
		switch {
		case i < 0:
			hint := spell.Hint(name[:min(len(name), 60)], names)
			if slices.Contains(names, otherNames[name]) {
				hint = " Did you mean “" + otherNames[name] + "”?"
			}
			return fmt.Errorf("there is no key “%.60s”.%s The keys here are %s", name, hint, strings.Join(names, ", "))
		case slices.Contains(seen, name):
			return fmt.Errorf("“%s” is given twice", name)
		case string(value) == "null":
		default:
			if err := keys[i].read(value); err != nil {
				return fmt.Errorf("%s: %w", name, err)
			}
		}
		seen = append(seen, name)
	}
	return nil
}

func writeObject(keys []key) string {
	var fields []string
	for _, k := range keys {
		if value := k.write(); value != "" {
			fields = append(fields, quoted(k.name)+":"+value)
		}
	}
	if fields == nil {
		return ""
	}
	return "{" + strings.Join(fields, ",") + "}"
}

func quoted(s string) string {
	if s == "" {
		return ""
	}
	data, _ := json.Marshal(s) // a string always marshals
	return string(data)
}

func nested(name string, keys ...key) key {
	return key{name, func(raw json.RawMessage) error { return readObject(raw, keys) },
		func() string { return writeObject(keys) }}
}

func text(name string, s *string) key {
	return key{name, func(raw json.RawMessage) error {
		if json.Unmarshal(raw, s) != nil {
			return fmt.Errorf("%.40s should be a text in quotes", raw)
		}
		return nil
	}, func() string { return quoted(*s) }}
}

// choice keeps one of several words in some flags: the bits of its place in the list.
func choice(name string, words []string, flags ...*bool) key {
	return key{name, func(raw json.RawMessage) error {
		i := slices.Index(words, strings.ToLower(strings.Trim(string(raw), `" `)))
		if i < 0 {
			return fmt.Errorf("%.40s is not one of %s", raw, strings.Join(words, ", "))
		}
		for bit, flag := range flags {
			*flag = i>>bit&1 == 1
		}
		return nil
	}, func() string {
		i := 0
		for bit, flag := range flags {
			if *flag {
				i |= 1 << bit
			}
		}
		return quoted(words[i])
	}}
}

func quantity[Q unit.Scalar](name string, g *unit.Given[Q]) key {
	return key{name, func(raw json.RawMessage) (err error) {
		var s string
		var n float64
		if json.Unmarshal(raw, &n) == nil {
			s = unit.Amount{Number: n, Unit: unit.Plain}.String()
		} else if json.Unmarshal(raw, &s) != nil {
			s = fmt.Sprintf("%.40s", raw)
		}
		*g, err = unit.Parse[Q](s)
		return err
	}, func() string {
		if g.Unit == unit.Plain {
			return g.String()
		}
		return quoted(g.String())
	}}
}

// materialKey is a name, or an object with the user's own figures.
func materialKey(name string, m *Material) key {
	short := text(name, &m.Name)
	long := nested(name, text("name", &m.Name), quantity("modulus", &m.Modulus), quantity("tensile", &m.Tensile),
		quantity("limiting_pressure", &m.Pressure), quantity("expansion_ppm_per_K", &m.Expansion))
	return key{name, func(raw json.RawMessage) error {
		if raw[0] == '{' {
			return long.read(raw)
		}
		return short.read(raw)
	}, func() string {
		if *m == (Material{Name: m.Name}) {
			return short.write()
		}
		return long.write()
	}}
}

func (l *Layer) keys() []key {
	return []key{quantity("thickness", &l.Thickness), materialKey("material", &l.Material)}
}

func (r *Request) readLayers(raw json.RawMessage) error {
	var items []json.RawMessage
	if json.Unmarshal(raw, &items) != nil {
		return fmt.Errorf("%.40s should be a list in [ ]", raw)
	}
	if len(items) > MaxLayers {
		return fmt.Errorf("a joint has at most %d layers, and this one has %d", MaxLayers, len(items))
	}
	r.Layers = make([]Layer, len(items))
	for i, item := range items {
		if err := readObject(item, r.Layers[i].keys()); err != nil {
			return fmt.Errorf("layer %d: %w", i+1, err)
		}
	}
	return nil
}

func (r *Request) writeLayers() string {
	items := make([]string, len(r.Layers))
	for i := range r.Layers {
		items[i] = writeObject(r.Layers[i].keys())
		if items[i] == "" {
			items[i] = "{}"
		}
	}
	return "[" + strings.Join(items, ",") + "]"
}

func (r *Request) axialKeys() []key {
	return []key{quantity("min", &r.AxialMin), quantity("max", &r.AxialMax)}
}

// readAxial takes one force for a steady load.
func (r *Request) readAxial(raw json.RawMessage) error {
	if raw[0] == '{' {
		return readObject(raw, r.axialKeys())
	}
	err := quantity("", &r.AxialMax).read(raw)
	r.AxialMin = r.AxialMax
	return err
}
