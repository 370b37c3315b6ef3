package vocabulary

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/snug/snug/calc/internal/reading/token"
)

func TestAFaultyRowIsNamed(t *testing.T) {
	for _, text := range []string{"[says: finish]\nzinc | it | zincato", "[sais: finish]\nzinc | en | zincato", "[role]\nzincato"} {
		_, err := load(fstest.MapFS{"words/more.txt": {Data: []byte(text)}})
		if err == nil || !strings.Contains(err.Error(), "more.txt") || !strings.Contains(err.Error(), "zincato") {
			t.Errorf("%q gives %v", text, err)
		}
	}
}

func TestEveryPhraseLiesOnTheShelfThatIsLookedIn(t *testing.T) {
	phrases := loaded().phrasesOf(func(row) bool { return true })
	if len(phrases) < 5000 {
		t.Fatalf("there are only %d phrases", len(phrases))
	}
	for _, phrase := range phrases {
		if Find([]byte(Key(phrase)), English) == nil {
			t.Errorf("“%s” is not found", phrase)
		}
	}
}

func TestNoEverydayWordChangesAFigure(t *testing.T) {
	for key, e := range All() {
		if e.Everyday && (e.changesFigure() || e.Lacks != "") {
			t.Errorf("“%s” is an everyday word, and one of the trade", key)
		}
	}
}

func TestTheLinesLanguageDecidesASharedSpelling(t *testing.T) {
	for text, want := range map[string]Language{
		"wait a sec, the bolt is loose": English, "vis serrée à sec": French, "Schraube mit Mutter": German,
		"perno con tuerca": Spanish, "parafuso com porca": Portuguese, "M12 8.8": English,
	} {
		if got := LanguageOf(token.Split(text)); got != want {
			t.Errorf("%s is taken for %s, want %s", text, got, want)
		}
	}
	if Find([]byte("sec"), English).IsFriction() || Find([]byte("sec"), French).Value(Lubricant) != "dry" {
		t.Error("“sec” is dry in French, and only there")
	}
}

func TestDerive(t *testing.T) {
	for word, is := range map[string]func(*Meaning) bool{
		"flywheels":           func(m *Meaning) bool { return m.Noun == Part },
		"fitted":              func(m *Meaning) bool { return m.Everyday },
		"verzinkten":          func(m *Meaning) bool { return m.Value(Finish) == "zinc" },
		"edelstahlschrauben":  func(m *Meaning) bool { return m.Value(Grade) == "stainless" },
		"olwannenschraube":    func(m *Meaning) bool { return m.Noun == Bolt && len(m.Says) == 0 },
		"wasserpumpengehause": func(m *Meaning) bool { return m.Noun == Part },
	} {
		if m := Derive(word, German); m == nil || !is(m) {
			t.Errorf("%s means %+v", word, m)
		}
	}
	for _, word := range []string{"oiler", "frobs", "aluminiumgehause"} {
		if m := Derive(word, English); m != nil {
			t.Errorf("%s means %+v, want nothing", word, m)
		}
	}
}

func TestOnlyLikelySlipsAreNearMisses(t *testing.T) {
	for word, want := range map[string]string{
		"stainles": "stainless", "galvansied": "galvanised", "oilde": "oiled", "molly": "moly", "verzinckt": "verzinkt",
		"four": "", "blue": "", "plait": "", "boiled": "", "frobnicated": "", "crease": "",
	} {
		if got := NearMiss(word); got != want {
			t.Errorf("%s is taken for a slip for %q, want %q", word, got, want)
		}
	}
}

func BenchmarkLoad(b *testing.B) {
	for b.Loop() {
		if _, err := load(files); err != nil {
			b.Fatal(err)
		}
	}
}
