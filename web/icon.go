package web

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"math"
)

// The icon is a white nut with an amber bolt in it, on blue.
const iconSVG = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-50 -50 100 100"><rect x="-50" y="-50" width="100" height="100" rx="20" fill="#1557b0"/>` +
	`<path d="M0-39 33.8-19.5v39L0 39-33.8 19.5v-39z" fill="#fff"/><circle r="19" fill="#1557b0"/><circle r="13" fill="#ffb020"/></svg>`

func icons() map[string][]byte {
	return map[string][]byte{
		"icon.svg":          []byte(iconSVG),
		"icon-192.png":      iconPNG(192, 1),
		"icon-512.png":      iconPNG(512, 1),
		"icon-maskable.png": iconPNG(512, 0.85), // inside the circle that every mask keeps
	}
}

// iconPNG draws iconSVG's shapes on an opaque square. Each pixel is a shade
// between the blue and one other colour, which smooths the edges.
func iconPNG(size int, scale float64) []byte {
	const shades = 8
	var palette color.Palette
	for _, to := range [][3]int{{0xff, 0xff, 0xff}, {0xff, 0xb0, 0x20}} {
		for i := range shades {
			mix := func(from, to int) uint8 { return uint8(from + (to-from)*i/(shades-1)) }
			palette = append(palette, color.RGBA{mix(0x15, to[0]), mix(0x57, to[1]), mix(0xb0, to[2]), 0xff})
		}
	}
	picture := image.NewPaletted(image.Rect(0, 0, size, size), palette)
	pixel := 100 / float64(size) / scale
	shade := func(depth float64) uint8 { return uint8(math.Round(min(max(depth/pixel+0.5, 0), 1) * (shades - 1))) }
	for i := range picture.Pix {
		x, y := math.Abs(float64(2*(i%size)+1-size))/2*pixel, math.Abs(float64(2*(i/size)+1-size))/2*pixel
		if radius := math.Hypot(x, y); radius < 16 {
			picture.Pix[i] = shades + shade(13-radius)
		} else {
			picture.Pix[i] = shade(min(33.8-max(x, x/2+y*math.Sqrt(3)/2), radius-19))
		}
	}
	var file bytes.Buffer
	_ = png.Encode(&file, picture) // a buffer takes every write
	return file.Bytes()
}
