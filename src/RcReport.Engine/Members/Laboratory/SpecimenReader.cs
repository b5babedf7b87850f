using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>The keys of a test beam.</summary>
internal static class SpecimenKeys
{
    public static readonly Key Bars = ReinforcementKeys.Bars with { IsRequired = true };

    public static readonly Key<Measure?> Span = new(
        "span",
        Form.Quantity(NumberRange.Span),
        "Between the supports.",
        "Jarak antartumpuan."
    )
    {
        IsRequired = true,
    };

    public static readonly Key Length = new("length", Form.Value, "Overall.", "Panjang total.")
    {
        Assumed = new("the span", "panjang bentang"),
    };

    public static readonly Key<bool> TwoPoint = new(
        "type",
        Form.Word(("two-point", true), ("one-point", false)),
        "One load at midspan, or two.",
        "Satu beban di tengah bentang, atau dua beban."
    )
    {
        IsRequired = true,
    };

    public static readonly Key ShearSpan = new(
        "shear_span",
        Form.Value,
        "From a support to the nearer of two loads.",
        "Bentang geser: dari tumpuan ke beban yang terdekat."
    );

    public static readonly KeySet LoadingKeys = new("loading", [TwoPoint, ShearSpan]) { ShortForm = TwoPoint };

    public static readonly Key Loading = new(
        "loading",
        Form.Mapping(LoadingKeys) with
        {
            Words = ["one-point"],
        },
        "How it is loaded.",
        "Cara pembebanan."
    )
    {
        IsRequired = true,
        ExpandsInPaths = false,
    };

    public static readonly Key<Measure?> Mass = new(
        "mass",
        Form.Quantity(new NumberRange(Unit.Kg, 1, 100_000)),
        "As weighed. It gives the density and the self-weight.",
        "Massa hasil penimbangan, untuk menghitung massa jenis dan berat sendiri."
    );

    public static readonly Key<string> Group = new(
        "group",
        Form.Text,
        "Specimens that were made alike. Weight saved is against the first group.",
        "Kelompok benda uji yang dibuat serupa. Penghematan berat dihitung terhadap kelompok pertama."
    );

    public static readonly KeySet All = new(
        "specimen",
        [
            IdentityKeys.Id,
            .. IdentityKeys.Optional,
            SectionKeys.RequiredSection,
            .. BasisKeys.Materials,
            Bars,
            ReinforcementKeys.Stirrups,
            Span,
            Length,
            Loading,
            Mass,
            BasisKeys.SelfWeight,
            Group,
            .. ObservationKeys.All,
        ]
    );
}

/// <summary>Reads a beam that was tested in a laboratory.</summary>
internal static class SpecimenReader
{
    /// <summary>In m.</summary>
    private const double MinimumShearSpan = 0.05;

    /// <param name="fields">The specimen, with its defaults merged in.</param>
    /// <param name="code">The project's edition; null if it names none.</param>
    public static Specimen? Read(Fields fields, Edition? code)
    {
        var reading = fields.Reading;
        fields.Require(SectionKeys.RequiredSection, SpecimenKeys.Bars, SpecimenKeys.Loading);
        var basis = new Beam(BasisReader.Read(fields, code));
        var span = fields.Required(SpecimenKeys.Span);

        // Where the span could not be read, the longest that there may be stands in.
        var spanInMetres = span.Value > 0 ? span.Value / 1000 : NumberRange.Span.Maximum;
        var lengthRange = NumberRange.Span with { Minimum = span.Value / 1000, Maximum = 2 * spanInMetres };
        var length = fields.ReadWithin(SpecimenKeys.Length, lengthRange) ?? span;
        var section = SectionReader.ReadRequired(fields, length.Value > 0 ? length.Value : NumberRange.UnknownLength);
        var zones = new ReinforcementReader(reading, [Place.Member]).Read(fields);
        var shearSpan = fields.Read(SpecimenKeys.Loading, node => ReadShearSpan(reading, node, spanInMetres));
        var observations = new ObservationReader(fields, span.Value, shearSpan?.Value);
        var readings = observations.Read(spanInMetres);
        var specimen = new Specimen(basis with { Section = section, Zones = zones }, span, length, shearSpan)
        {
            Gauges = observations.Gauges,
            Readings = readings,
            Measured = fields.Read(ObservationKeys.Measured) ?? [],
            Mass = fields.Read(SpecimenKeys.Mass),
            HasSelfWeight = fields.Read(BasisKeys.SelfWeight),
            Group = fields.Read(SpecimenKeys.Group),
        };
        if (fields.IsSound && !IsWhollyGiven(zones[Place.Member]))
        {
            fields.Refuse(SpecimenKeys.Bars, "errors.specimen_steel");
        }

        return fields.Close() ? AsTested(specimen, reading) : null;
    }

    /// <summary>A specimen is predicted from its concrete's mean strength.</summary>
    private static Specimen AsTested(Specimen specimen, Reading reading)
    {
        var concrete = specimen.Basis.Concrete with { TakesMean = true };
        var basis = specimen.Basis with { Concrete = concrete, Warnings = [.. reading.MemberWarnings] };
        return specimen with { Basis = basis };
    }

    /// <summary>It has bottom bars, and leaves nothing to design.</summary>
    private static bool IsWhollyGiven(ZoneRequest steel)
    {
        var hasBars = steel.Bottom.Layers is { Count: > 0 } && steel.Top.Layers is not null;
        var leavesSpacingOpen = steel.Stirrups is { Size: not null, Spacing: null };
        return hasBars && !leavesSpacingOpen;
    }

    /// <summary>In mm; null for one load.</summary>
    private static Measure? ReadShearSpan(Reading reading, Node loading, double spanInMetres)
    {
        var fields = Fields.Open(reading, loading, SpecimenKeys.LoadingKeys);
        Measure? shearSpan = null;
        if (fields.Read(SpecimenKeys.TwoPoint))
        {
            fields.Require(SpecimenKeys.ShearSpan);
            shearSpan = fields.ReadWithin(SpecimenKeys.ShearSpan, new(Unit.M, MinimumShearSpan, spanInMetres / 2));
        }

        return fields.Close() ? shearSpan : null;
    }
}
