package line

import (
	"slices"
	"strings"

	"github.com/snug/snug/calc/fastener"
)

// A word about the grade narrows down a set of grades: "stainless", "316" and
// "class 80" leave A4-80. In these tables a set is its members, joined by +.
const (
	a2    = "A2-70+A2-50+A2-80"
	a4    = "A4-70+A4-50+A4-80"
	b8    = "B8 cl1+B8 cl2"
	b8m   = "B8M cl1+B8M cl2"
	f593  = "F593 CW+F593 A+F593 AF"
	f1554 = "F1554-36+F1554-55+F1554-105"
)

// gradeFamilies gives, for each family that a request can name, the set of its
// members with the usual one first. Narrower families come first.
var gradeFamilies = []says{
	{"B8", b8, "b8|b8a"},
	{"B8M", b8m, "b8m|b8ma"},
	{"A2", a2 + "+" + b8 + "+" + f593, "a2|v2a|304|304l|aisi 304|ss304|sus 304|18-8|18/8|1.4301"},
	{"A4", a4 + "+" + b8m + "+" + f593, "a4|v4a|316|316l|aisi 316|ss316|sus 316|1.4401"},
	{"stainless", a2 + "+" + a4 + "+" + b8 + "+" + b8m + "+" + f593, "stainless|ss|s/s|sst|inox|cres"},
	{"titanium", "Ti grade 5+Ti grade 2", "titanium|ti"},
	{"mild steel", "4.6+4.8+A307+SAE 1+SAE 2+F1554-36", "mild steel|low carbon steel"},
	{"A193", "B7+B7M+B16+" + b8 + "+" + b8m, "a193|sa193|a193m"},
	{"A320", "L7+L7M+" + b8 + "+" + b8m, "a320|sa320|a320m"},
	{"A354", "A354 BC+A354 BD", "a354|sa354"},
	{"F593", f593, "f593"},
	{"F1554", f1554, "f1554"},
}

func gradeWords() []says {
	marked := func(set, mark string) says {
		return says{gradeSlot, set, "grade " + mark + "|gr " + mark + "|grd " + mark + "|g" + mark}
	}
	classed := func(set, mark string) says {
		return says{gradeSlot, set, "class " + mark + "|cl " + mark + "|grade " + mark}
	}
	words := []says{
		marked("SAE 1", "1"), marked("SAE 2+Ti grade 2", "2"), marked("SAE 5+Ti grade 5", "5"), marked("SAE 8", "8"),
		marked("F1554-36", "36"), marked("F1554-55", "55"), marked("F1554-105", "105"),
		classed("A2-50+A4-50", "50"), classed("A2-70+A4-70", "70"), classed("A2-80+A4-80", "80"),
		{gradeSlot, "B8 cl1+B8M cl1", "class 1|cl 1"},
		{gradeSlot, "B8 cl2+B8M cl2", "class 2|cl 2|strain hardened"},
		{gradeSlot, "SAE 5+SAE 1+SAE 2+SAE 8", "j429"},
		{gradeSlot, "Ti grade 5", "ti 6al 4v|6al 4v|ti al6 v4|ti64"},
		{gradeSlot, "A325+A325 old", "a325|a325m|a325n|a325x|sa325|f1852|group a|group 120"},
		{gradeSlot, "A490", "a490m|a490n|a490x|f2280|group b|group 150"},
		{gradeSlot, "A325+A325 old+A490", "f3125"},
		{gradeSlot, "A307", "sa307|a307a|a307b|a307 grade a|a307 grade b|a307 gr a|a307 gr b"},
		{gradeSlot, "A449", "sa449"},
		{gradeSlot, "A354 BC", "bc"},
		{gradeSlot, "A354 BD", "bd"},
		{gradeSlot, "L7", "l43"},
		{gradeSlot, "F593 CW", "cw|cw1|cw2|f593c|f593d|f593g|f593h"},
	}
	for _, f := range gradeFamilies {
		words = append(words, says{gradeSlot, f.word, f.phrases})
	}
	for _, spec := range fastener.Specs() {
		if spec.Standard == "ISO 3506-1" { // as marked on a head: A480, A4/80
			name := string(spec.Grade)
			words = append(words, says{gradeSlot, name, strings.Replace(name, "-", "", 1) + "|" + strings.Replace(name, "-", "/", 1)})
		}
		if spec.Grade != "A325" { // which leaves "A325 old" open, above
			words = append(words, says{gradeSlot, string(spec.Grade), string(spec.Grade)})
		}
	}
	return words
}

// narrow returns the members of a set that are also in another.
func narrow(set, by string) string {
	others := strings.Split(by, "+")
	return strings.Join(slices.DeleteFunc(strings.Split(set, "+"), func(g string) bool { return !slices.Contains(others, g) }), "+")
}

// gradeOf returns the one grade of a set. Where a set leaves a choice, it
// returns the narrowest family that holds it, so that the result marks the
// grade as assumed.
func gradeOf(set string) fastener.Grade {
	first, _, several := strings.Cut(set, "+")
	for _, f := range gradeFamilies {
		if several && strings.HasPrefix(f.word, first+"+") && narrow(set, f.word) == set {
			return fastener.Grade(f.slot)
		}
	}
	return fastener.Grade(first)
}
