# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/segment-lcd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The glass of a segment LCD

maintainers:
  - lcdseg developers <lcdseg@example.org>

description: |
  The digits and icons of a glass, which is the LCD panel, and how they are wired
  to its controller.

  An element of the glass is given as <column backplane>, where the column is a
  segment output. Strokes of one digit may share an element. So may marks and
  units of one line, with each other and with one icon. Units of several lines may
  share an element that is no mark. No other element is given twice.

select: false

properties:
  label:
    description: A name for the display

  linux,display-number:
    description:
      The N of the device lcdsegN. Unlike an alias, this also works in an overlay
      that is applied at run time. An alias overrides it, and numbers up to the
      highest alias are not available. If the number is in use, the display gets
      another.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

  font:
    description:
      On seven strokes, letters take the shape that is least like a numeral, as
      in bAd. Without it they have the shapes of other character displays.
    $ref: /schemas/types.yaml#/definitions/string
    const: legible

  retain-state-suspended:
    description:
      The board keeps the chips' supplies in a suspend, so the glass stays lit.
    type: boolean

  retain-state-shutdown:
    description:
      The board keeps the chips' supplies after a shutdown, so the glass stays lit.
    type: boolean

  leds:
    description: Icons and bar graphs
    type: object
    additionalProperties: false

    properties:
      '#address-cells':
        const: 2

      '#size-cells':
        const: 0

    patternProperties:
      '^led@[0-9a-f]+,[0-7]$':
        $ref: /schemas/leds/common.yaml#
        unevaluatedProperties: false

        properties:
          reg:
            description: The element, or those of a bar in the order they fill
            minItems: 1
            maxItems: 255

          # Only the whole glass can be retained.
          retain-state-shutdown: false
          retain-state-suspended: false

        required:
          - reg

patternProperties:
  '^digits(-[1-9][0-9]*)?$':
    description: A line of digits. The first is digits, then come digits-1 and on.
    type: object
    additionalProperties: false

    properties:
      '#address-cells':
        const: 1

      '#size-cells':
        const: 0

      align:
        description:
          The side that short text keeps to at first. Without it that is the left,
          or the right if the line begins with a half digit.
        $ref: /schemas/types.yaml#/definitions/string
        enum: [left, right]

      default-message:
        description: The text that the line shows until a program replaces it
        $ref: /schemas/types.yaml#/definitions/string

      units:
        description:
          The elements that show the unit of a number on this line, or a prefix
          of it. One that is part of several units is given once for each. One
          that several lines have is lit while the number of any of them needs it.
        $ref: /schemas/types.yaml#/definitions/uint32-matrix
        minItems: 1
        maxItems: 32
        items:
          items:
            - description: Column
              maximum: 1279
            - description: Backplane
              maximum: 7

      unit-names:
        description:
          What each element of units stands for, such as V, k, % or km/h, in up
          to 15 characters. The degree sign is spelt deg, as in degC. Elements
          of the same name are lit together.
        minItems: 1
        maxItems: 32

    dependencies:
      units: [unit-names]
      unit-names: [units]

    patternProperties:
      '^digit@[0-9a-f]+$':
        type: object
        additionalProperties: false

        properties:
          reg:
            description: Position in the line, from 0 on the left, without gaps
            maxItems: 1

          segments:
            description: |
              The elements of the strokes, in one of these orders:
                 7: a b c d e f g
                14: a b c d e f g1 g2 h i j k l m
                16: a1 b c d1 e f g1 g2 h i j k l m a2 d2
              a to f go clockwise from the top, h to j and k to m are the upper
              and lower inner strokes from the left, and 1 is a left half.
              A stroke that the digit lacks is <0xffff 0xffff>. A half digit has
              only b and c.
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            minItems: 7
            maxItems: 16
            items:
              items:
                - description: Column
                  oneOf:
                    - maximum: 1279
                    - const: 0xffff
                - description: Backplane
                  enum: [0, 1, 2, 3, 4, 5, 6, 7, 0xffff]

        patternProperties:
          '^(colon|comma|decimal-point|degree|minus|plus)$':
            description:
              The elements of that mark. The signs come before the digit, which
              has to be the first of its line, and the other marks after it.
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            minItems: 1
            maxItems: 4
            items:
              items:
                - description: Column
                  maximum: 1279
                - description: Backplane
                  maximum: 7

        required:
          - reg
          - segments

# An external clock may stop, and a lit glass without a clock is harmed.
if:
  required:
    - clocks
then:
  properties:
    retain-state-shutdown: false
    retain-state-suspended: false

additionalProperties: true
