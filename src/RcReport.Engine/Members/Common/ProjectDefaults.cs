using RcReport.Engine.Codes;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>What a project gives to each of its members: its edition, and its `defaults`.</summary>
internal sealed class ProjectDefaults(Edition? code, Node? defaults)
{
    /// <summary>The keys that merge key by key with their defaults, and the key that each one's short form stands for.</summary>
    private static readonly (string Key, string ShortForm)[] MergedKeys =
    [
        ("concrete", "fc"),
        ("steel", "fy"),
        ("deflection", "method"),
    ];

    private readonly IReadOnlyList<Entry> entriesOfDefaults = (defaults as Mapping)?.Entries ?? [];

    /// <summary>Null where the project names no edition.</summary>
    public Edition? Code { get; } = code;

    /// <summary>A member with those defaults that are among <paramref name="keys"/>.</summary>
    public Node AddTo(Node node, string[] keys)
    {
        if (node is not Mapping member)
        {
            return node;
        }

        var entries = member.Entries.ToList();
        foreach (var shared in entriesOfDefaults.Where(entry => Array.Exists(keys, entry.Is)))
        {
            var own = entries.FindIndex(entry => entry.Is(shared.Key.Value));
            if (own < 0)
            {
                entries.Add(shared with { IsDefault = true });
            }
            else if (
                Array.Find(MergedKeys, merged => shared.Is(merged.Key)).ShortForm is { } key
                && MaterialReader.Expand(entries[own].Value, key) is Mapping mine
                && MaterialReader.Expand(shared.Value, key) is Mapping theirs
            )
            {
                var inherited = theirs.Entries.Where(entry =>
                    mine.Find(entry.Key.Value) is null
                    && !(entry.Is("fc") && mine.Find("test") is not null)
                    && !(entry.Is("test") && mine.Find("fc") is not null)
                );
                entries[own] = entries[own] with
                {
                    Value = mine with { Entries = [.. mine.Entries, .. inherited] },
                    Merged = shared.Key.Location,
                };
            }
        }

        return member with
        {
            Entries = entries,
        };
    }
}
