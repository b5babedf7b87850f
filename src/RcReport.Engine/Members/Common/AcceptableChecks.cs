namespace RcReport.Engine.Members.Common;

/// <summary>
/// The checks that an engineer may accept: rules of detailing, cover and materials, and the limit for deep beams.
/// A check that is not listed here cannot be accepted.
/// </summary>
internal static class AcceptableChecks
{
    private static readonly Family[] Families =
    [
        new("materials", ["concrete", "exposure", "aggregate", "steel", "floor_concrete"]) { MayBeNamedWhole = true },
        new(
            "frame_materials",
            [
                "concrete",
                "lightweight",
                "steel",
                "frame_steel",
                "lightweight_steel",
                "plain_bars",
                "plain_hoops",
                "bar_grade",
            ]
        )
        {
            MayBeNamedWhole = true,
        },
        new("scope", ["deep_beam"]),
        new(
            "bars",
            ["cover", "bar_cover", "placed_cover", "spacing", "layer_spacing", "stacked", "side_spacing", "stirrup_gap"]
        ),
        new("cracking", ["spacing", "width"]) { Topics = ["cracking_top", "cracking_bottom"], MayBeNamedWhole = true },
        new("footing_bars", ["widest", "closest"]) { Topics = ["mat", "top_mat"] },
        new("skin", ["spacing"]),
        new("stair_ends", ["into_support", "hook"]) { Topics = ["ends"] },
        new("laps", ["lap_spacing"]),
        new("ends", ["embedment", "hook", "tip", "into_support", "two_bars", "top_through", "bottom_through", "closed"])
        {
            Topics = ["left_end", "right_end"],
        },
        new("joint", ["half_depth", "joint_depth"]),
        new("ties", ["tie_diameter"]) { Topics = ["ties", "ties_mid"] },
        new("joint_bars", ["half_depth", "joint_depth", "hook"]),
        new("slab_anchorage", ["hook"]) { Topics = ["anchorage"] },
        new("topping", ["mesh_cover", "spacing", "aggregate"]),
    ];

    /// <summary>Checks that cannot be accepted have these names too, so each needs its topic before it.</summary>
    private static readonly string[] SharedNames =
    [
        "spacing",
        "side_spacing",
        "width",
        "two_bars",
        "closed",
        "bottom_through",
    ];

    /// <summary>What `accept` may name, in its shortest form.</summary>
    public static IEnumerable<string> Names =>
        Families.SelectMany(family => family.Checks.SelectMany(check => ShortestNames(family, check))).Distinct();

    public static bool Allows(Check check) => Allows(check.Group.Family, check.Name);

    public static bool Allows(string family, string check) =>
        Array.Exists(Families, one => one.Name == family && one.Checks.Contains(check));

    /// <summary>
    /// How many of a name's last words, 1 or 2, stand for checks that can be accepted and for no others; 0 if none do.
    /// Any words before those must name a part or a place.
    /// </summary>
    public static int WordsKnown(string[] words)
    {
        var last = words[^1];
        var topic = words.Length > 1 ? words[^2] : null;
        if (Array.Exists(Families, family => family.Topics.Contains(topic) && family.Has(last)))
        {
            return 2;
        }

        var isCheck = !SharedNames.Contains(last) && Array.Exists(Families, family => family.Has(last));
        var isTopic = Array.Exists(Families, family => family.MayBeNamedWhole && family.Topics.Contains(last));
        return isTopic || (isCheck && topic is null) ? 1 : 0;
    }

    private static IEnumerable<string> ShortestNames(Family family, string check) =>
        SharedNames.Contains(check) ? family.Topics.Select(topic => $"{topic}.{check}") : [check];

    /// <summary>A family of groups, and the names of its checks that can be accepted.</summary>
    private sealed record Family(string Name, string[] Checks)
    {
        /// <summary>What its groups are called in ids.</summary>
        public string[] Topics { get; init; } = [Name];

        /// <summary>Every check of the family can be accepted, so its topic alone may be named.</summary>
        public bool MayBeNamedWhole { get; init; }

        /// <summary>In an id, a check's name may be followed by its face or its layer, as in `hook_top`.</summary>
        public bool Has(string word) => Array.Exists(Checks, check => Acceptance.IsNameOf(word, check));
    }
}
