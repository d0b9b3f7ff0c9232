# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/nxp,pcf85134.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NXP PCF85134 and related segment LCD controllers

maintainers:
  - lcdseg developers <lcdseg@example.org>

description: |
  Write-only controllers for a glass with one to four backplanes. A node is one
  display: a single chip, or a cascade of chips of one type.

  Columns count on across a cascade, so the second PCF85134 has columns 60 to 119.

properties:
  compatible:
    oneOf:
      - enum:
          - nxp,pca85132
          - nxp,pca85176t
          - nxp,pcf85134
          - nxp,pcf85162
          - nxp,pcf85176
          - nxp,pcf8534a
          - nxp,pcf8566
          - nxp,pcf8576
      - items:
          - const: nxp,pcf85132
          - const: nxp,pca85132
      - items:
          - enum:
              - nxp,pca85134
              - nxp,pcf8534
          - const: nxp,pcf85134
      - items:
          - enum:
              - nxp,pca85162
              - nxp,pcf8562
          - const: nxp,pcf85162
      - items:
          - enum:
              - nxp,pca85176
              - nxp,pcf8576d
          - const: nxp,pcf85176
      - items:
          - const: belling,bl55066
          - const: nxp,pcf8566
      - items:
          - enum:
              - belling,bl55077
              - nxp,pca8576c
              - nxp,pcf8576c
          - const: nxp,pcf8576
      - description: The same chips without their fallback
        deprecated: true
        enum:
          - nxp,pca85134
          - nxp,pca85162
          - nxp,pca85176
          - nxp,pca8576c
          - nxp,pcf85132
          - nxp,pcf8562
          - nxp,pcf8576c
          - nxp,pcf8576d

  reg:
    minItems: 1
    items:
      - description: Address of the chip, or of those that include the clock source
      - description: The other address, for a cascade with both levels of SA0

  clocks:
    description: Input of the CLK pin, if OSC is tied to VDD
    maxItems: 1

  vdd-supply: true

  vlcd-supply: true

  nxp,backplanes:
    description: Backplanes of the glass, which set the drive mode; 1 is static
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4
    default: 4

  nxp,half-bias:
    description: The glass is made for 1/2 bias rather than 1/3
    type: boolean

  nxp,subaddresses:
    description:
      The number on the A pins of each chip, in column order, plus 8 for a chip
      on the second address. Without it there is one chip, on subaddress 0.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 16
    items:
      maximum: 15

  nxp,frame-frequency-hz:
    description: Frame frequency from the internal clock
    enum: [60, 65, 70, 75, 80, 85, 90]
    default: 75

  nxp,no-ack:
    description: The SDAACK pin is not connected to SDA
    type: boolean

  nxp,example-digits:
    description:
      The number of 7-stroke digits with decimal points that are wired, from
      column 0 on, as the data sheets' figure "display RAM filling order" shows
      for the drive mode. It takes the place of the digits node.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 640

required:
  - compatible
  - reg

allOf:
  - $ref: segment-lcd.yaml#

  - if:
      properties:
        compatible:
          contains:
            enum:
              - nxp,pca85132
              - nxp,pcf85132
    then:
      properties:
        nxp,subaddresses:
          minItems: 1
          maxItems: 8
          items:
            enum: [0, 1, 2, 3, 8, 9, 10, 11]
    else:
      properties:
        nxp,frame-frequency-hz: false
        nxp,no-ack: false

  - if:
      required:
        - clocks
    then:
      properties:
        nxp,frame-frequency-hz: false

  - if:
      required:
        - nxp,example-digits
    then:
      properties:
        digits: false

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@38 {
            compatible = "nxp,pcf85162";
            reg = <0x38>;
            nxp,example-digits = <4>;
        };
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@38 {
            compatible = "nxp,pca85132";
            reg = <0x38>, <0x39>;
            label = "front";
            vdd-supply = <&reg_3v3>;
            vlcd-supply = <&reg_5v0>;
            nxp,backplanes = <4>;
            nxp,subaddresses = <0 1 8>;
            nxp,frame-frequency-hz = <80>;

            digits {
                #address-cells = <1>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    segments = <0 0>, <0 2>, <0 1>, <1 3>, <1 1>, <1 0>, <1 2>;
                    decimal-point = <0 3>;
                };
            };

            leds {
                #address-cells = <2>;
                #size-cells = <0>;

                led@9,0 {
                    reg = <9 0>, <9 1>, <9 2>;
                    function = "battery";
                };
            };
        };
    };
