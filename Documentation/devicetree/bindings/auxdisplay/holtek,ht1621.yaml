# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/holtek,ht1621.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Holtek HT1621 and HT1622 segment LCD controllers

maintainers:
  - lcdseg developers <lcdseg@example.org>

description: |
  Controllers with 32 columns and three wires. CS goes to the chip select of an SPI
  controller, WR to its clock and DATA to its output. RD is left open.

  They take SPI modes 0 and 3. Mode 3 is used only if the controller lacks mode 0.

  An HT1621 can be on any three GPIOs instead. Its node is then on no bus, and has no reg.

properties:
  compatible:
    oneOf:
      - enum:
          - holtek,ht1621
          - holtek,ht1622
      - items:
          - enum:
              - semico,cs1621
              - titanmec,tm1621
              - vinka,vk1621
          - const: holtek,ht1621
      - items:
          - const: titanmec,tm1622
          - const: holtek,ht1622

  reg:
    maxItems: 1

  spi-max-frequency:
    minimum: 4000
    maximum: 300000

  spi-cpha: true

  spi-cpol: true

  spi-lsb-first: false

  cs-gpios:
    description: The pin CS, which is active low
    maxItems: 1

  wr-gpios:
    description: The pin WR, at whose rising edge the chip takes a bit
    maxItems: 1

  data-gpios:
    maxItems: 1

  vdd-supply: true

  vlcd-supply: true

  holtek,backplanes:
    description:
      Backplanes of the glass, which set the drive mode. Without it there are as
      many as the chip can drive.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [2, 3, 4, 8]

  holtek,half-bias:
    description: The glass is made for 1/2 bias rather than 1/3
    type: boolean

dependencies:
  spi-cpha: [spi-cpol]
  spi-cpol: [spi-cpha]
  cs-gpios: [wr-gpios]
  wr-gpios: [data-gpios]
  data-gpios: [cs-gpios]

required:
  - compatible

oneOf:
  - required:
      - reg
  - required:
      - cs-gpios

allOf:
  - $ref: /schemas/spi/spi-peripheral-props.yaml#
  - $ref: segment-lcd.yaml#

  - if:
      properties:
        compatible:
          contains:
            const: holtek,ht1622
    then:
      properties:
        holtek,backplanes:
          const: 8
        holtek,half-bias: false
        cs-gpios: false
    else:
      properties:
        holtek,backplanes:
          maximum: 4

unevaluatedProperties: false

examples:
  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@0 {
            compatible = "holtek,ht1621";
            reg = <0>;
            spi-max-frequency = <100000>;

            digits {
                #address-cells = <1>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    segments = <0 3>, <0 2>, <0 1>, <1 0>, <1 1>, <1 3>, <1 2>;
                };
            };
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    display-controller {
        compatible = "holtek,ht1621";
        cs-gpios = <&gpio 27 GPIO_ACTIVE_LOW>;
        wr-gpios = <&gpio 18 GPIO_ACTIVE_HIGH>;
        data-gpios = <&gpio 17 GPIO_ACTIVE_HIGH>;
    };
