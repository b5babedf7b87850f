namespace RcReport.Engine.Codes.Register;

/// <summary>
/// The clauses on solid slabs (chapters 7 and 8).
/// Numbers are for 2019, 2013, 2002 and 1991, in that order. ACI 318M-19 has those of 2019 unless it is named.
/// </summary>
internal static class SlabSubjects
{
    public static readonly Subject SlabRulesUnknown = new("", "", "", "3.6");
    public static readonly Subject SlabConcrete = new("19.2.1.1", "5.1.1", "7.1.1", "");
    public static readonly Subject SlabSteel = new("20.2.2.4", "9.4", "11.4", "");
    public static readonly Subject SlabCover = new("20.6.1.3.1", "7.7.1", "9.7.1", "", aci2019: "20.5.1.3.1");
    public static readonly Subject GapBetweenMats = new("25.2.2", "7.6.2", "9.6.2", "");
    public static readonly Subject SlabGaps = new("25.2.1", "7.6.1", "9.6.1", "");
    public static readonly Subject SlabCombinations = new("5.3.1 5.3.2 5.3.3", "9.2.1", "11.2", "");
    public static readonly Subject SlabPattern = new("6.4.2 6.4.3", "8.11.2 13.7.6", "10.9.2 15.7.6", "");
    public static readonly Subject SlabDeflection = new(
        "24.2.2 24.2.3 24.2.4",
        "9.5.2.2 9.5.2.3 9.5.2.5 9.5.2.6 T9.5(b)",
        "11.5.2.3 11.5.2.5 T9",
        ""
    );
    public static readonly Subject SlabDiaphragm = new("12.2.1 18.12.1", "21.11.1", "23.7.1", "");
    public static readonly Subject SlabMesh = new(
        "25.4.6 25.4.7 25.5.3 25.5.4",
        "12.7 12.8 12.18 12.19",
        "14.7 14.8 14.18 14.19",
        ""
    );

    public static readonly SlabChapter OneWay = new(
        Thickness: Named("SlabThickness", "7.3.1.1 7.3.2.1", "9.5.2.1", "11.5.2"),
        Strength: Named(
            "SlabStrength",
            "7.4.1.1 7.5.1.1 7.5.2.1 7.5.3.1 7.6.3.1",
            "9.3 10.2 11.2.1.1",
            "11.3 12.2 13.3.1.1"
        ),
        Ductility: Named("SlabDuctility", "7.3.3.1", "10.3.5", "12.3.3"),
        Bars: Named("SlabBars", "7.6.1.1 7.7.2.3", "10.5.4", "12.5.4"),
        Ends: Named(
            "SlabEnds",
            "7.7.3.1 7.7.3.8.1 7.7.3.8.2 7.7.3.8.4",
            "12.11.1 12.12.1 12.12.3",
            "14.11.1 14.12.1 14.12.3"
        ),
        Others: Named("SlabOthers", "7.2.1 7.2.2.3 7.5.2.3 7.7.3.8.3", "8.12.5 12.11.3", "10.10.5 14.11.3")
    );

    public static readonly SlabChapter TwoWay = new(
        Thickness: Named("SlabThickness", "8.3.1.2 8.3.2.1 8.4.1.8", "9.5.3.3 9.5.3.4 13.2.4", "11.5.3 15.2.4"),
        Strength: Named(
            "SlabStrength",
            "8.2.1 8.4.1.1 8.5.1.1 8.5.2.1 8.5.3.1.1",
            "9.3 10.2 11.2.1.1 13.5.1",
            "11.3 12.2 13.3.1.1 15.5.1"
        ),
        Ductility: Named("SlabDuctility", "8.3.3.1", "10.3.5", "12.3.3"),
        Bars: Named("SlabBars", "8.6.1.1 8.7.2.2", "13.3.1 13.3.2", "15.3.1 15.3.2"),
        Ends: Named("SlabEnds", "8.7.4.1.1", "13.3.3 13.3.4", "15.3.3 15.3.4"),
        Others: Named("SlabOthers", "8.2.2 8.5.4", "13.4", "15.4")
    );

    public static readonly Subject SlabCracking = new("7.7.2.2 24.3.2", "10.6.4", "12.6.4", "");
    public static readonly Subject SlabCorners = new("8.7.3.1", "13.3.6", "15.3.6", "");
    public static readonly Subject SlabPunching = new(
        "8.4.2.3 8.4.4 8.5.3.1.2",
        "11.11.1.2 13.5.3 13.6.8",
        "13.12 15.5.3 15.6.8",
        "",
        aci2019: "8.4.2.2 8.4.4 8.5.3.1.2"
    );

    private static Subject Named(string name, string sni2019, string sni2013, string sni2002) =>
        new(sni2019, sni2013, sni2002, "", name: name);
}

/// <summary>The subjects that the chapters on one-way and on two-way slabs each have under numbers of their own.</summary>
internal sealed record SlabChapter(
    Subject Thickness,
    Subject Strength,
    Subject Ductility,
    Subject Bars,
    Subject Ends,
    Subject Others
);
