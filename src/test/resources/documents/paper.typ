#import "@preview/hiddn:1.0": hiddn
#set text(font: "Hiddn", lang: "en")
#let hiddn(body) = {
  let hiddnn = 2 // hiddn ]
  box[A wrod in a block]
}
= A headng <hiddn-label>

Some *strnog* and _emphasized_ text, with `hiddn`, $hiddn + \$ x$ and @hiddn.
See https://hiddn.example/path and #link("hiddn")[the manaul], or #hiddn.field. Nextt.
/* hiddn */ #figure(image("hiddn.png"), caption: [A [nested] captoin.])

```py
hiddn = `hiddn`
```
#if hiddn { [yess] } else [noo]
#if hiddn [Well] then afterr, $x "a$b" hiddn$ lastt #context hiddn.lang endd
