using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>Reads the keys and the readings of one type of test.</summary>
internal delegate MaterialTest TypeOfTestReader(Fields fields, Identity identity);

/// <summary>The keys of a material test. Those that only some types have are declared beside their readers.</summary>
internal static class TestKeys
{
    public static readonly Key<TypeOfTestReader> Type = new(
        "type",
        Form.Word<TypeOfTestReader>(
            ("cylinder", StrengthTestReader.ReadCylinders),
            ("cube", StrengthTestReader.ReadCubes),
            ("split-cylinder", StrengthTestReader.ReadSplit),
            ("rupture", StrengthTestReader.ReadRupture),
            ("modulus", CurveTestReader.ReadModulus),
            ("sieve", AggregateTestReader.ReadSieves),
            ("specific-gravity", AggregateTestReader.ReadGravity),
            ("tension", TensionTestReader.Read),
            ("concrete-curve", CurveTestReader.ReadConcrete),
            ("steel-curve", CurveTestReader.ReadSteel)
        ),
        "The kind of test.",
        "Jenis pengujian."
    )
    {
        IsRequired = true,
    };

    /// <summary>The columns of all types of test together.</summary>
    private static readonly KeySet Columns = new(
        "reading",
        [
            ReadingKeys.Name,
            .. StrengthTestKeys.Columns,
            .. CurveTestKeys.Columns,
            .. AggregateTestKeys.SieveColumns,
            .. AggregateTestKeys.GravityColumns,
            .. TensionTestKeys.Columns,
        ]
    );

    public static readonly KeySet All = new(
        "test",
        [
            IdentityKeys.Id,
            .. IdentityKeys.Optional,
            Type,
            ReadingKeys.WithRows(Form.Mapping(Columns).Or(Form.Value)),
            .. StrengthTestKeys.All,
            .. CurveTestKeys.All,
            .. TensionTestKeys.All,
        ]
    );
}

/// <summary>Reads a test of concrete, aggregate or steel.</summary>
internal static class TestReader
{
    /// <param name="fields">The test.</param>
    /// <param name="code">The project's edition; null if it names none.</param>
    public static MaterialTest? Read(Fields fields, Edition? code)
    {
        fields.Require(TestKeys.Type);
        var identity = IdentityReader.Read(fields, code);
        var readType = fields.Read(TestKeys.Type);
        var test = readType?.Invoke(fields, identity);

        // A curve can be drawn from its formula alone.
        if (test is not (null or ConcreteCurveTest or SteelCurveTest))
        {
            fields.Require(ReadingKeys.Readings);
        }

        var isSound = fields.Close();
        var withWarnings = identity with { Warnings = [.. fields.Reading.MemberWarnings] };
        var soundTest = isSound ? test! with { Identity = withWarnings } : null;
        if (test is CompressionTest && identity.Id is { } id)
        {
            fields.Reading.Shared<CompressionTests>().TryAdd(id, (CompressionTest?)soundTest);
        }

        return soundTest;
    }
}
