<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is google-java-format's job; these rules cover what a formatter cannot see. -->
<module name="Checker">
	<module name="FileLength"><property name="max" value="700"/></module>
	<module name="TreeWalker">
		<module name="AvoidStarImport"/>
		<module name="RedundantImport"/>
		<module name="UnusedImports"/>

		<module name="PackageName"/>
		<module name="TypeName"/>
		<module name="MethodName"/>
		<module name="MemberName"/>
		<module name="ParameterName"/>
		<module name="LocalVariableName"/>
		<module name="ConstantName"/>

		<module name="NeedBraces"/>
		<module name="OneStatementPerLine"/>
		<module name="OneTopLevelClass"/>
		<module name="ModifierOrder"/>
		<module name="ArrayTypeStyle"/>
		<module name="UpperEll"/>
		<module name="MethodLength"><property name="max" value="100"/></module>

		<module name="CovariantEquals"/>
		<module name="EmptyCatchBlock"/>
		<module name="EqualsHashCode"/>
		<module name="FallThrough"/>
		<module name="NoFinalizer"/>
		<module name="SimplifyBooleanExpression"/>
		<module name="SimplifyBooleanReturn"/>
		<module name="StringLiteralEquality"/>

		<module name="IllegalTokenText">
			<property name="id" value="optionInMessage"/>
			<property name="tokens" value="STRING_LITERAL"/>
			<property name="format" value="[ (]--([a-z]|&quot;)|^&quot;--[a-z-]+ [a-z]"/>
			<property name="message" value="Only the command line has options; use Setting.named."/>
		</module>
	</module>
	<module name="SuppressionSingleFilter">
		<property name="id" value="optionInMessage"/>
		<property name="files" value="org\.nestbench\.cli|src_test|WizardsTest"/>
	</module>
</module>
