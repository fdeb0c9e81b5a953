package org.aprstelemetry.codec;

import java.util.HashMap;
import java.util.Map;

/** The devices that are heard most. A row has its keys, then the vendor, then the model. */
final class CommonDevices {

    private static final String DESTINATIONS = """
            AP1WWX          ; TAPR              ; T-238+ weather station
            AP4R??          ;                   ; APRS4R
            APAGW?          ; SV2AGW            ; AGWtracker
            APAND? APDR??   ;                   ; APRSdroid
            APAT51          ; AnyTone           ; AT-D578
            APAT81          ; AnyTone           ; AT-D878
            APAVT5          ; SainSonic         ; AP510
            APBL??          ; BigRedBee         ; BeeLine GPS
            APBM??          ; BrandMeister      ; DMR gateway
            APBPQ?          ; G8BPQ             ; BPQ32
            APCLEY APCLWX   ; ZS6EY             ; EYTraker
            APDI??          ; HA5DI             ; DIXPRS
            APDnnn          ;                   ; aprsd
            APDPRS          ;                   ; D-STAR gateway
            APDU??          ; JA7UDE            ; U2APRS
            APDW??          ; WB2OSZ            ; Dire Wolf
            APELK?          ; WB8ELK            ; Skytracker
            APERXQ          ; PE1RXQ            ; PE1RXQ tracker
            APFII?          ; aprs.fi           ; iPhone app
            APGO??          ; AA3NJ             ; APRS-Go
            APHH??          ;                   ; HamHUD
            API282          ; Icom              ; IC-2820
            API31?          ; Icom              ; ID-31
            API51?          ; Icom              ; ID-51
            API510          ; Icom              ; ID-5100
            API705          ; Icom              ; IC-705
            API92?          ; Icom              ; IC-92
            APJI??          ; AE5PL             ; jAPRSIgate
            APJS??          ; AE5PL             ; javAPRSSrvr
            APK0??          ; Kenwood           ; TH-D7
            APK003          ; Kenwood           ; TH-D72
            APK004          ; Kenwood           ; TH-D74
            APK005          ; Kenwood           ; TH-D75
            APK1??          ; Kenwood           ; TM-D700
            APK102          ; Kenwood           ; TM-D710
            APKRAM          ;                   ; Ham Tracker
            APLIG?          ; TA2MUN and TA9OHC ; LightAPRS
            APLRG?          ; CA2RXU            ; LoRa APRS iGate
            APLRT?          ; CA2RXU            ; LoRa APRS tracker
            APMI??          ; Microsat          ; WX3in1 or PLXDigi
            APN3??          ; Kantronics        ; KPC-3
            APN9??          ; Kantronics        ; KPC-9612
            APND??          ; PE1MEW            ; DIGI_NED
            APNK01          ; Kenwood           ; TM-D700
            APNK80          ; Kantronics        ; KAM
            APNKMP          ; Kantronics        ; KAM Plus
            APNM??          ; MFJ               ; TNC
            APNP??          ; PacComm           ; TNC
            APNU?? APZ18 APZ186 APZ19 ; IW3FQG  ; UIDIGI
            APNW??          ; SQ3FYK            ; WX3in1
            APNX??          ; K6DBG             ; TNC-X
            APOA??          ; OpenAPRS          ; OpenAPRS app
            APOSB?          ; SharkRF           ; openSPOT
            APOT??          ; Argent Data       ; OpenTracker
            APPT??          ; JF6LZE            ; KetaiTracker
            APRG??          ; OH2GVE            ; aprsg
            APRM20          ;                   ; M20 radiosonde firmware
            APRNFW APZNFW   ;                   ; RS41-NFW
            APRRT?          ; RPC Electronics   ; RTrak
            APRX??          ; OH2MQK            ; aprx
            APSnnn          ; KH2Z              ; APRS+SA
            APSC??          ; OH2MQK and OH7LZB ; aprsc
            APT2??          ; Byonics           ; TinyTrak2
            APT3??          ; Byonics           ; TinyTrak3
            APT4?? APTT4?   ; Byonics           ; TinyTrak4
            APTW??          ; Byonics           ; WXTrak
            APU1??          ; G4IDE             ; UI-View16
            APU2??          ; G4IDE             ; UI-View32
            APVR??          ;                   ; IRLP node
            APWnnn          ; WU2Z              ; WinAPRS
            APWM??          ; KJ4ERJ            ; APRSISCE
            APWW??          ; KJ4ERJ            ; APRSIS32
            APXnnn          ;                   ; Xastir
            APY008          ; Yaesu             ; VX-8
            APY01D          ; Yaesu             ; FT1D
            APY02D          ; Yaesu             ; FT2D
            APY03D          ; Yaesu             ; FT3D
            APY05D          ; Yaesu             ; FT5D
            APY300          ; Yaesu             ; FTM-300D
            APY350          ; Yaesu             ; FTM-350
            APY400          ; Yaesu             ; FTM-400DR
            APZ41N          ; OH3BHX            ; RS41ng
            APZMDR          ;                   ; HaMDR
            APZQAP          ;                   ; RS41HUP
            PSKAPR          ;                   ; PSKmail
            """;

    /** A dot stands for the space in the VX-8's code. */
    private static final String TYPE_CODES = """
            >  ; Kenwood ; TH-D7A
            >= ; Kenwood ; TH-D72
            >^ ; Kenwood ; TH-D74
            >& ; Kenwood ; TH-D75
            ]  ; Kenwood ; TM-D700
            ]= ; Kenwood ; TM-D710
            _. ; Yaesu   ; VX-8
            _" ; Yaesu   ; FTM-350
            _# ; Yaesu   ; VX-8G
            _$ ; Yaesu   ; FT1D
            _% ; Yaesu   ; FTM-400DR
            _) ; Yaesu   ; FTM-100D
            _( ; Yaesu   ; FT2D
            _0 ; Yaesu   ; FT3D
            _1 ; Yaesu   ; FTM-300D
            _2 ; Yaesu   ; FTM-200D
            _3 ; Yaesu   ; FT5D
            _4 ; Yaesu   ; FTM-500D
            (5 ; AnyTone ; AT-D578
            (8 ; AnyTone ; AT-D878
            |3 ; Byonics ; TinyTrak3
            |4 ; Byonics ; TinyTrak4
            [1 ;         ; APRSdroid
            """;

    private CommonDevices() {}

    static Map<String, Device> byDestination() {
        return parse(DESTINATIONS);
    }

    static Map<String, Device> byTypeCode() {
        return parse(TYPE_CODES);
    }

    private static Map<String, Device> parse(String table) {
        Map<String, Device> devices = new HashMap<>();
        table.lines().map(row -> row.split(" *; *", -1)).forEach(cells -> {
            for (String key : cells[0].split(" ", -1)) {
                devices.put(key.replace('.', ' '), new Device(cells[1].isEmpty() ? null : cells[1], cells[2]));
            }
        });
        return devices;
    }
}
