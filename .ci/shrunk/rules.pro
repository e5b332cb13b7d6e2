-injars classes
-injars used(!META-INF/**,!module-info.class)
-outjars shrunk.jar
-libraryjars <java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)
-dontwarn org.jspecify.**
# ProGuard cannot follow the methods whose signatures vary by call.
-dontwarn java.lang.invoke.VarHandle
-dontnote
-repackageclasses renamed
-allowaccessmodification
-keep class Shrunk { public static void main(java.lang.String[]); }
# Every Android build has this rule.
-keepclassmembers enum * { public static **[] values(); public static ** valueOf(java.lang.String); }
