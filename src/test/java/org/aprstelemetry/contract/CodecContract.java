package org.aprstelemetry.contract;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;

/** The public types of the codec's jar, with the signatures of their public members. */
final class CodecContract {
    private CodecContract() {}

    static void addTo(Contract contract) {
        new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("org.aprstelemetry.codec")
                        .stream()
                        .map(JavaClass::reflect)
                        .filter(CodecContract::isExported)
                        .forEach(type -> contract.add("CODEC", type.getName(), members(type)));
    }

    private static boolean isExported(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isExported(type.getEnclosingClass()));
    }

    private static List<String> members(Class<?> type) {
        return Stream.of(
                        Stream.of(type.getGenericSuperclass())
                                .filter(parent -> parent != null)
                                .map(parent -> "extends=" + name(parent)),
                        Stream.of(type.getGenericInterfaces()).map(parent -> "implements=" + name(parent)),
                        offered(type.getDeclaredFields())
                                .map(field -> name(field) + ":" + name(field.getGenericType())),
                        offered(type.getDeclaredConstructors()).map(constructor -> "new" + parameters(constructor)),
                        offered(type.getDeclaredMethods())
                                .map(method ->
                                        name(method) + parameters(method) + ":" + name(method.getGenericReturnType())))
                .flatMap(Stream::sorted)
                .toList();
    }

    private static <M extends Member> Stream<M> offered(M[] members) {
        return Stream.of(members).filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic());
    }

    private static String parameters(Executable code) {
        return Stream.of(code.getGenericParameterTypes())
                .map(CodecContract::name)
                .collect(joining(",", "(", ")"));
    }

    private static String name(Member member) {
        return (Modifier.isStatic(member.getModifiers()) ? "static." : "") + member.getName();
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\b[a-z]+\\.| ", "");
    }
}
