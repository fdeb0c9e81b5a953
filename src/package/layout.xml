<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the launcher with its jars, and the other files of the Debian package. pom.xml runs this. -->
<project default="all">
  <target name="all" depends="launcher, deb"/>

  <target name="launcher">
    <delete dir="${launcher.directory}"/>
    <java jar="${project.build.directory}/aprs-telemetry.jar" fork="true" failonerror="true">
      <sysproperty key="jarmode" value="tools"/>
      <arg value="extract"/>
      <arg value="--destination"/>
      <arg file="${launcher.directory}/share/aprs-telemetry"/>
    </java>
    <copy file="src/package/aprs-telemetry" todir="${launcher.directory}/bin"/>
    <chmod file="${launcher.directory}/bin/aprs-telemetry" perm="755"/>
  </target>

  <target name="deb">
    <property name="root" location="${project.build.directory}/deb"/>
    <property name="doc" location="${root}/usr/share/doc/aprs-telemetry"/>
    <delete dir="${root}"/>
    <copy file="src/package/application.yaml" todir="${root}/etc/aprs-telemetry"/>
    <copy file="src/package/aprs-telemetry.service" todir="${root}/lib/systemd/system"/>
    <copy file="src/package/lintian-overrides" tofile="${root}/usr/share/lintian/overrides/aprs-telemetry"/>
    <copy todir="${doc}">
      <fileset dir="docs"/>
      <fileset file="src/package/copyright"/>
    </copy>
    <mkdir dir="${root}/usr/share/man/man1"/>
    <gzip src="src/package/aprs-telemetry.1" destfile="${root}/usr/share/man/man1/aprs-telemetry.1.gz"/>
    <tstamp>
      <format property="date" pattern="EEE, dd MMM yyyy HH:mm:ss Z" locale="en" timezone="UTC"/>
    </tstamp>
    <copy file="src/package/changelog" todir="${project.build.directory}" overwrite="true">
      <filterset>
        <filter token="version" value="${project.version}"/>
        <filter token="date" value="${date}"/>
      </filterset>
    </copy>
    <gzip src="${project.build.directory}/changelog" destfile="${doc}/changelog.gz"/>
  </target>
</project>
