using System.Reflection;
using RcReport.Engine.Codes.Clauses;

namespace RcReport.Tests.Codes;

/// <summary>Finds every provision that a chapter of rules declares.</summary>
internal static class Provisions
{
    public static IReadOnlyList<Provision> All { get; } =
    [
        .. typeof(Provision)
            .Assembly.GetTypes()
            .OrderBy(type => type.FullName, StringComparer.Ordinal)
            .SelectMany(type => type.GetFields(BindingFlags.Public | BindingFlags.Static))
            .Where(one => one.FieldType == typeof(Provision))
            .Select(one => (Provision)one.GetValue(null)!),
    ];
}
