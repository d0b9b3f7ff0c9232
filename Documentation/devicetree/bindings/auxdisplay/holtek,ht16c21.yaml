# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/holtek,ht16c21.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Holtek HT16C21, HT16C22 and HT16C23 segment LCD controllers

maintainers:
  - lcdseg developers <lcdseg@example.org>

description: |
  Controllers that can lower the voltage of their glass.

  With eight backplanes, SEG0 to SEG3 become COM4 to COM7, and column 0 is SEG4.

properties:
  compatible:
    oneOf:
      - enum:
          - holtek,ht16c21
          - holtek,ht16c22
          - holtek,ht16c23
      - items:
          - const: vinka,vk2c21
          - const: holtek,ht16c21
      - items:
          - const: vinka,vk2c23
          - const: holtek,ht16c23

  reg:
    maxItems: 1

  vdd-supply: true

  vlcd-supply: true

  holtek,backplanes:
    description: Backplanes of the glass, which set the drive mode
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 8]
    default: 4

  holtek,frame-frequency-hz:
    description: Frame frequency
    enum: [80, 160]
    default: 80

  holtek,contrast:
    description:
      The voltage that suits the glass, from about half of the supply (0) to all
      of it (15)
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15
    default: 15

  holtek,half-bias:
    description: The glass is made for 1/2 bias rather than 1/3
    type: boolean

  holtek,quarter-bias:
    description: The glass is made for 1/4 bias rather than 1/3
    type: boolean

  holtek,vlcd-pin:
    description:
      The pin that the last column shares with VLCD is wired to VDD or another
      supply. That column is lost, and the chip does not regulate the voltage.
      The HT16C23 has a VLCD pin of its own, which always needs a supply, and
      does not need this.
    type: boolean

  holtek,vlcd-resistor:
    description:
      Like holtek,vlcd-pin, but the pin is fed through a resistor from VDD, so
      the chip has to buffer its voltage
    type: boolean

required:
  - compatible
  - reg

allOf:
  - $ref: segment-lcd.yaml#

  - if:
      properties:
        compatible:
          contains:
            const: holtek,ht16c22
    then:
      properties:
        holtek,backplanes:
          const: 4
        holtek,quarter-bias: false
    else:
      properties:
        holtek,half-bias: false

  - if:
      properties:
        compatible:
          contains:
            const: holtek,ht16c23
    then:
      properties:
        holtek,vlcd-resistor: false
    else:
      dependencies:
        vlcd-supply: [ 'holtek,vlcd-pin' ]

  - if:
      anyOf:
        - required:
            - holtek,vlcd-pin
        - required:
            - holtek,vlcd-resistor
    then:
      properties:
        holtek,contrast: false

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@38 {
            compatible = "holtek,ht16c21";
            reg = <0x38>;
            holtek,contrast = <12>;

            digits {
                #address-cells = <1>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    segments = <1 0>, <0 0>, <0 2>, <1 3>, <1 2>, <1 1>, <0 1>;
                };
            };
        };
    };
