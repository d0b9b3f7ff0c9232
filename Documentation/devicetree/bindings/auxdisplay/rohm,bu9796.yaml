# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/rohm,bu9796.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: ROHM BU9796, BU9792 and BU9797 segment LCD controllers

maintainers:
  - lcdseg developers <lcdseg@example.org>

description: |
  Write-only controllers for a glass with four backplanes. The glass sees the
  voltage from VDD down to VLCD, so VLCD is no supply, and is usually grounded.

properties:
  compatible:
    oneOf:
      - enum:
          - rohm,bu9792
          - rohm,bu9796
      - items:
          - enum:
              - rohm,bu9797
              - wxicore,aip31620e
          - const: rohm,bu9792

  reg:
    maxItems: 1

  clocks:
    description: Input of the OSCIN pin, which is otherwise grounded
    maxItems: 1

  vdd-supply: true

  rohm,frame-frequency-hz:
    description: Frame frequency from the internal clock
    enum: [53, 64, 71, 80]
    default: 80

  rohm,half-bias:
    description: The glass is made for 1/2 bias rather than 1/3
    type: boolean

  rohm,frame-inversion:
    description: The polarity changes with each frame, not with each backplane
    type: boolean

  rohm,boost:
    description: The glass needs high power mode, and VDD is 3 V or more above VLCD
    type: boolean

  rohm,low-power:
    description: The glass is small enough for power save mode 1
    type: boolean

required:
  - compatible
  - reg

allOf:
  - $ref: segment-lcd.yaml#

  - if:
      required:
        - clocks
    then:
      properties:
        rohm,frame-frequency-hz: false

  - if:
      required:
        - rohm,boost
    then:
      properties:
        rohm,low-power: false

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@3e {
            compatible = "rohm,bu9792";
            reg = <0x3e>;
            rohm,frame-frequency-hz = <64>;
            rohm,low-power;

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
