<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.nestbench.core.feature" label="Nestbench core and command line" version="1.0.0.qualifier" provider-name="Nestbench">
	<description>Geometry, solve methods, file formats and the command line.</description>
	<plugin id="org.nestbench.bench" version="0.0.0"/>
	<plugin id="org.nestbench.certificate" version="0.0.0"/>
	<plugin id="org.nestbench.cli" version="0.0.0"/>
	<plugin id="org.nestbench.core" version="0.0.0"/>
	<plugin id="org.nestbench.cuts.cliques" version="0.0.0"/>
	<plugin id="org.nestbench.cuts.identical" version="0.0.0"/>
	<plugin id="org.nestbench.cuts.pairs" version="0.0.0"/>
	<plugin id="org.nestbench.cuts.triplets" version="0.0.0"/>
	<plugin id="org.nestbench.formulation.improved" version="0.0.0"/>
	<plugin id="org.nestbench.formulation.nfpcm" version="0.0.0"/>
	<plugin id="org.nestbench.formulation.vs" version="0.0.0"/>
	<plugin id="org.nestbench.formulation.vs2" version="0.0.0"/>
	<plugin id="org.nestbench.geometry" version="0.0.0"/>
	<plugin id="org.nestbench.io.csv" version="0.0.0"/>
	<plugin id="org.nestbench.io.drawing" version="0.0.0"/>
	<plugin id="org.nestbench.io.dxf" version="0.0.0"/>
	<plugin id="org.nestbench.io.esicup" version="0.0.0"/>
	<plugin id="org.nestbench.io.json" version="0.0.0"/>
	<plugin id="org.nestbench.io.svg" version="0.0.0"/>
	<plugin id="org.nestbench.launcher" version="0.0.0"/>
	<plugin id="org.nestbench.mip" version="0.0.0"/>
	<plugin id="org.nestbench.plugins" version="0.0.0"/>
	<plugin id="org.nestbench.search.auto" version="0.0.0"/>
	<plugin id="org.nestbench.search.exact" version="0.0.0"/>
	<plugin id="org.nestbench.search.heuristic" version="0.0.0"/>
	<plugin id="org.nestbench.solver.scip" version="0.0.0"/>

	<!-- The command line starts only the bundles named here, so every library is listed. -->
	<plugin id="com.fasterxml.jackson.core.jackson-annotations" version="0.0.0"/>
	<plugin id="com.fasterxml.jackson.core.jackson-core" version="0.0.0"/>
	<plugin id="com.fasterxml.jackson.core.jackson-databind" version="0.0.0"/>
	<plugin id="com.google.ortools" version="0.0.0"/>
	<plugin id="com.google.protobuf" version="0.0.0"/>
	<plugin id="com.sun.jna" version="0.0.0"/>
	<plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
	<plugin id="org.apache.commons.commons-csv" version="0.0.0"/>
	<plugin id="org.apache.commons.commons-io" version="0.0.0"/>
	<plugin id="org.apache.felix.scr" version="0.0.0"/>
	<plugin id="org.eclipse.osgi" version="0.0.0"/>
	<plugin id="org.locationtech.jts.jts-core" version="0.0.0"/>
	<plugin id="org.osgi.service.component" version="0.0.0"/>
	<plugin id="org.osgi.util.function" version="0.0.0"/>
	<plugin id="org.osgi.util.promise" version="0.0.0"/>
	<plugin id="picocli" version="0.0.0"/>
	<plugin id="com.google.ortools.linux.x86_64" os="linux" arch="x86_64" version="0.0.0"/>
	<plugin id="com.google.ortools.win32.x86_64" os="win32" arch="x86_64" version="0.0.0"/>
	<plugin id="com.google.ortools.macosx.x86_64" os="macosx" arch="x86_64" version="0.0.0"/>
	<plugin id="com.google.ortools.macosx.aarch64" os="macosx" arch="aarch64" version="0.0.0"/>
</feature>
