# The settings of aprs-telemetry. After a change, run: systemctl restart aprs-telemetry
# "aprs-telemetry --help" lists the usual ones, and /usr/share/doc/aprs-telemetry/operations.md has all.

# The service may write nowhere else, unless its unit gets ReadWritePaths.
aprs.data-dir: /var/lib/aprs-telemetry

# 0.0.0.0 lets other computers in. Put a proxy with TLS in front before a token crosses a network.
#server.address: 127.0.0.1
#server.port: 8080

# A feed from APRS-IS, here of 300 km around a place.
#aprs.is.host: rotate.aprs2.net
#aprs.is.callsign: N0CALL
#aprs.is.filter: r/45.5/12.25/300

# A feed from Dire Wolf or another KISS modem.
#aprs.kiss.host: localhost

# Nothing is deleted unless these are set.
#aprs.retention.packets: 30d
#aprs.retention.history: 730d
