package main

import (
	"errors"
	"flag"
	"io"
	"os"

	"github.com/snug/snug/calc/joint"
	"github.com/snug/snug/calc/textfile"
	"github.com/snug/snug/calc/unit"
)

// readFile reads the one file that a command was given, or standard input for "-".
// It stops just past the limit, which the file's reader then names.
func readFile(args []string) ([]byte, error) {
	if len(args) != 1 {
		return nil, errors.New("give one file, or - for standard input")
	}
	file := os.Stdin
	if args[0] != "-" {
		var err error
		if file, err = os.Open(args[0]); err != nil {
			return nil, err
		}
		defer func() { _ = file.Close() }()
	}
	return io.ReadAll(io.LimitReader(file, textfile.MaxSize+1))
}

type jointJSON struct {
	Line            string                      `json:"line"`
	BoltCompliance  unit.Compliance             `json:"bolt_compliance_mm_per_N"`
	PlateCompliance unit.Compliance             `json:"plate_compliance_mm_per_N"`
	LoadFactor      unit.Number                 `json:"load_factor"`
	EmbeddingLoss   unit.Force                  `json:"embedding_loss_N"`
	ThermalChange   unit.Force                  `json:"thermal_change_N"`
	PreloadMax      unit.Force                  `json:"preload_max_N"`
	PreloadMin      unit.Force                  `json:"preload_min_N"`
	ResidualClamp   unit.Force                  `json:"residual_clamp_N"`
	Torque          float64                     `json:"torque_Nm"`
	Open            bool                        `json:"open"`
	Safety          map[joint.Kind]*unit.Number `json:"safety"`
	Engagement      *unit.Length                `json:"engagement_needed_mm"`
	StrippingTorque *float64                    `json:"stripping_torque_Nm"`
	Window          []float64                   `json:"torque_window_Nm,omitempty"`
	Mend            string                      `json:"mend"`
	Limits          string                      `json:"limits"`
	notesJSON
}

func jointCommand(flags *flag.FlagSet) runner {
	o := outputFlags(flags)
	size := flags.Bool("size", false, "find the smallest bolt that passes, and check the joint with that")
	return func(args []string, out io.Writer) error {
		data, err := readFile(args)
		if err != nil {
			return err
		}
		request, err := joint.Read(data)
		if err != nil {
			return err
		}
		var lead []string
		var window []float64
		if *size {
			s, err := joint.Size(request, unit.Style{})
			if err != nil {
				return err
			}
			request, lead, window = s.Request, []string{s.Summary()}, []float64{newtonMetres(s.Low), newtonMetres(s.High)}
		}
		r, err := joint.Solve(request, unit.Style{})
		if err != nil {
			return err
		}
		safety := map[joint.Kind]*unit.Number{}
		for _, c := range r.Checks {
			if safety[c.Kind] = nil; c.Skipped == "" {
				safety[c.Kind] = &c.Factor
			}
		}
		return o.print(out, append(lead, r.Summary()...), r.Notes, jointJSON{request.Bolt, r.BoltCompliance, r.PlateCompliance, r.LoadFactor,
			r.EmbeddingLoss, r.ThermalChange, r.Bolt.PreloadMax, r.Bolt.PreloadMin, r.ResidualClamp, newtonMetres(r.Bolt.Torque), r.Open, safety,
			orNull(r.EngagementNeeded), orNull(newtonMetres(r.StrippingTorque)), window, r.Mend, joint.Limits, notesOf(r.Notes)})
	}
}
