using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Imports.Groups;

/// <summary>The keys that choose among a table's output cases.</summary>
internal static class CaseKeys
{
    /// <summary>A key for each load case, named after it.</summary>
    public static readonly IReadOnlyDictionary<LoadCase, Key> ByKind = LoadCases.Unfactored.ToDictionary(
        loadCase => loadCase,
        KeyFor
    );

    public static readonly KeySet Kinds = new("cases", [.. ByKind.Values]);

    public static readonly Key Cases = new(
        "cases",
        Form.Mapping(Kinds).Or(Form.Value) with
        {
            Item = Form.Value,
        },
        "The table's combinations to take as factored, or its load cases by kind: { D: Dead, L: Live }.",
        "Kombinasi dalam tabel yang dipakai sebagai gaya terfaktor, atau kasus bebannya menurut jenis: { D: Dead, L: Live }."
    )
    {
        Assumed = new(
            "every combination, with a warning that names the load cases left out",
            "semua kombinasi, dengan peringatan yang menyebut kasus beban yang tidak dipakai"
        ),
    };

    public static readonly Key Gravity = new(
        "gravity",
        Form.Value,
        "For a moment frame, the combination whose shear goes with the earthquake.",
        "Untuk rangka pemikul momen, kombinasi yang gesernya menyertai gempa."
    );

    public static readonly Key Service = new(
        "service",
        Form.Mapping(Kinds),
        "Beside combinations, the load cases that deflection and footings are found from: { D: [Dead, SDL], L: Live }.",
        "Di samping kombinasi, kasus beban untuk menghitung lendutan dan fondasi: { D: [Dead, SDL], L: Live }."
    )
    {
        Assumed = new(
            "by the model's load patterns, or by the cases' usual names",
            "menurut pola beban model, atau menurut nama kasus yang lazim"
        ),
    };

    /// <summary>An import gives these to every group that lacks its own.</summary>
    public static readonly IReadOnlyList<Key> All = [Cases, Gravity, Service];

    private static Key KeyFor(LoadCase loadCase) =>
        new(
            loadCase.ToString(),
            Form.Values,
            $"The table's cases of kind {loadCase}.",
            $"Kasus beban dalam tabel yang berjenis {loadCase}."
        )
        {
            IsRequired = loadCase == LoadCase.D,
        };
}

/// <summary>The keys of a group of imported frames that share one design.</summary>
internal static class GroupKeys
{
    public static readonly Key Frames = new(
        "frames",
        Form.Values,
        "The frames that share this design: labels, unique names, ranges (B1-B5), patterns (B1*), or all.",
        "Batang yang memakai desain ini: label, nama unik, rentang (B1-B5), pola (B1*), atau all."
    );

    public static readonly Key Sections = new(
        "sections",
        Form.Values,
        "The frames that have these sections in the model.",
        "Batang yang memakai penampang ini dalam model."
    );

    public static readonly Key Spans = new(
        "spans",
        Form.ListOf(Form.Values),
        "For a table with no geometry, the frames that make each span, in order: [[41, 42], [43, 44, 45]].",
        "Untuk tabel tanpa geometri, batang yang membentuk setiap bentang, berurutan: [[41, 42], [43, 44, 45]]."
    );

    public static readonly Key Storeys = new(
        "stories",
        Form.Values,
        "The storeys that they are taken from.",
        "Lantai tempat batang itu diambil."
    )
    {
        Assumed = new("all", "semua"),
    };

    public static readonly Key<bool> MomentFrame = new(
        "moment_frame",
        Form.Flag,
        "False for secondary beams, which the rules of `seismic` then do not bind.",
        "False untuk balok anak, sehingga ketentuan `seismic` tidak berlaku untuknya."
    )
    {
        Default = "true",
    };

    /// <summary>The keys that choose a group's spans.</summary>
    public static readonly IReadOnlyList<Key> Choice = [Frames, Sections, Spans, Storeys];

    /// <summary>The keys that a group takes from `defaults`.</summary>
    public static readonly IReadOnlyList<Key> FromDefaults =
    [
        .. IdentityKeys.Optional,
        .. ForcesKeys.Setting,
        SectionKeys.Section,
        .. BasisKeys.Materials,
        BasisKeys.Exposed,
        BasisKeys.Combinations,
        BeamKeys.Determinate,
        ReinforcementKeys.Bars,
        ReinforcementKeys.Stirrups,
        BasisKeys.Design,
        DeflectionKeys.Deflection,
        .. BeamKeys.Rules,
    ];

    public static readonly KeySet All = new(
        "group",
        [IdentityKeys.Id, .. Choice, MomentFrame, .. CaseKeys.All, .. FromDefaults]
    );
}
