using RcReport.Engine.Codes;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>What a project gives to each of its members: its edition, and its `defaults`.</summary>
internal sealed class ProjectDefaults(Edition? code, Node? defaults)
{
    private readonly IReadOnlyList<Entry> defaultEntries = (defaults as Mapping)?.Entries ?? [];

    /// <summary>Null where the project names no edition.</summary>
    public Edition? Code { get; } = code;

    /// <summary>A member with those defaults that are among <paramref name="keys"/>.</summary>
    public Node AddTo(Node node, IReadOnlyList<Key> keys)
    {
        if (node is not Mapping member)
        {
            return node;
        }

        var entries = member.Entries.ToList();
        foreach (var defaultEntry in defaultEntries)
        {
            var key = keys.FirstOrDefault(key => defaultEntry.Is(key.Name));
            if (key is null)
            {
                continue;
            }

            var own = entries.FindIndex(entry => entry.Is(key.Name));
            if (own < 0)
            {
                entries.Add(defaultEntry with { IsDefault = true });
            }
            else if (key.MergesWithDefault)
            {
                entries[own] = Merge(entries[own], defaultEntry, key.Form.Keys!);
            }
        }

        return member with
        {
            Entries = entries,
        };
    }

    /// <summary>A member's own mapping, filled up from the default one.</summary>
    private static Entry Merge(Entry ownEntry, Entry defaultEntry, KeySet keys)
    {
        if (keys.Expand(ownEntry.Value) is not Mapping own || keys.Expand(defaultEntry.Value) is not Mapping given)
        {
            return ownEntry;
        }

        var inherited = given.Entries.Where(entry =>
            own.Find(entry.Key.Value) is null && !HasAlternativeTo(entry, own, keys)
        );
        var merged = own with
        {
            Entries = [.. own.Entries, .. inherited.Select(entry => entry with { IsInherited = true })],
        };
        return ownEntry with { Value = merged, Merged = defaultEntry.Key.Location };
    }

    /// <summary>The member says in another way what the default says, as `test` does for `fc`.</summary>
    private static bool HasAlternativeTo(Entry defaultEntry, Mapping own, KeySet keys)
    {
        var defaultKey = keys.Find(defaultEntry.Key.Value);
        if (defaultKey is null)
        {
            return false;
        }

        var alternatives = keys.Keys.Where(key => key.InPlaceOf == defaultKey || defaultKey.InPlaceOf == key);
        return alternatives.Any(key => own.Find(key.Name) is not null);
    }
}
