using System.Reflection;
using System.Text.Json;
using RcReport.Documents.Wording;
using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Laboratory;
using RcReport.Engine.Working;
using RcReport.Tests.Release;

namespace RcReport.Tests.Codes;

/// <summary>No clause is silent: every member rules on every clause that its kind claims, and cites no other.</summary>
public class RegisterTests
{
    private const string Simple = "section: 300x600, spans: [6 m], loads: [{ case: D, uniform: 15 kN/m }]";
    private const string Section = "section: 300x500, forces: { Mu: 120 kNm, Vu: 100 kN }";

    /// <summary>A laboratory sheet claims no chapter, so its provisions have no subject.</summary>
    private static readonly string[] OfLaboratory = ["Acceptance", "RequiredAverage"];

    /// <summary>Each subject, with the name by which a kind rules on it. Those of slabs may belong to a chapter.</summary>
    private static readonly List<(Subject Subject, string Name)> Named =
    [
        .. Declared<Subject>().Select(subject => (subject, subject.Title.Key.Split('.')[1])),
        .. from chapter in Declared<SlabChapter>()
        from part in typeof(SlabChapter).GetProperties()
        select ((Subject)part.GetValue(chapter)!, $"chapter.{part.Name}"),
    ];

    private static readonly List<Subject> Subjects = Named.ConvertAll(one => one.Subject);

    private static readonly (string Name, int Count)[] Kinds =
    [
        ("section", 30),
        ("seismic", 30),
        ("spans", 30),
        ("floor", 3),
        ("frame", 3),
        ("specimen", 3),
        ("cylinders", 3),
    ];

    public static TheoryData<string> Codes => [.. Editions.All.Select(edition => edition.Name)];

    [Theory]
    [MemberData(nameof(Codes))]
    public void Every_example_has_a_whole_register(string code)
    {
        var files = Repository
            .Files("tests/RcReport.Tests", "*.yaml")
            .Where(file =>
                file.Contains("/Reference/", StringComparison.Ordinal)
                || file.Contains("fault", StringComparison.OrdinalIgnoreCase)
            )
            .Concat(Repository.Files("projects", "*.yaml"));
        var members = files.SelectMany(file => Calculated(() => Project.Load(Repository.PathOf(file)), code)).ToList();

        Assert.True(members.Count > 50);
        AssertWhole(members);
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void Every_random_member_has_a_whole_register(string code)
    {
        var members = Kinds
            .SelectMany(kind => Enumerable.Range(1, kind.Count).Select(seed => RandomProject.Write(kind.Name, seed)))
            .SelectMany(yaml => Calculated(() => Project.Parse(yaml), code))
            .ToList();

        Assert.True(members.Count > 25);
        AssertWhole(members);
    }

    [Fact]
    public void Every_provision_of_the_rules_is_in_the_register()
    {
        List<string> missing = [];
        foreach (var code in Editions.All)
        {
            var listed = Subjects.SelectMany(subject => subject.ClausesIn(code)).ToHashSet();
            foreach (
                var provision in Provisions
                    .All.Where(code.Has)
                    .Where(provision => !OfLaboratory.Contains(provision.Name))
            )
            {
                var cited = ClauseNumbers.Of(code.Cite(provision), code);
                if (
                    !listed.Any(one =>
                        one == cited || ClauseNumbers.IsWithin(one, cited) || ClauseNumbers.IsWithin(cited, one)
                    )
                )
                {
                    missing.Add($"{code.Name} {cited} {provision.Name}");
                }
            }
        }

        Assert.True(missing.Count == 0, string.Join('\n', missing));
    }

    [Fact]
    public void Every_subject_has_words_and_a_kind_that_rules_on_it()
    {
        var source = string.Concat(
            Repository
                .Files("src/RcReport.Engine/Members", "*Clauses.cs")
                .Select(file => File.ReadAllText(Repository.PathOf(file)))
        );

        Assert.All(Subjects, subject => Assert.NotNull(Phrasebook.For("en").Find(subject.Title.Key)));
        Assert.All(Named, one => Assert.Matches($"[(. ]{one.Name}[),. ]", source));
    }

    /// <summary>The last clause of each section of chapter 9. None before it may be left out.</summary>
    [Theory]
    [InlineData(
        Sni2019,
        "9.2.1.3 9.2.2.2 9.2.3.2 9.2.4.4 9.3.1.1.3 9.3.2.2 9.4.1.3 9.4.3.2 9.4.4.4 9.5.1.2 9.5.2.3 9.5.3.2"
    )]
    [InlineData(
        Sni2019,
        "9.5.4.7 9.6.1.3 9.6.3.3 9.6.4.3 9.7.1.4 9.7.2.3 9.7.3.8.4 9.7.5.4 9.7.6.1.2 9.7.6.2.4 9.7.6.3.4"
    )]
    [InlineData(Sni2019, "9.7.6.4.4 9.7.7.6 9.8.1.8 9.8.3.1 9.9.1.3 9.9.4.6 18.4.2.6 18.6.3.5 18.6.4.7 18.6.5.2")]
    [InlineData(Aci19, "9.6.3.4 9.7.1.5 9.7.6.4.4 9.7.7.6 9.9.4.6 25.4.3.4")]
    public void A_beam_has_every_clause_of_its_chapter(string code, string lastClauses)
    {
        var listed = Beam(Simple, code).Result.Clauses().ConvertAll(ruling => ruling.Clause);
        foreach (var levels in lastClauses.Split(' ').Select(last => last.Split('.')))
        {
            for (var level = 3; level <= levels.Length; level++)
            {
                var (parent, last) = (
                    string.Join('.', levels[..(level - 1)]),
                    int.Parse(levels[level - 1], provider: null)
                );
                var first = levels[0] == "9" || level == levels.Length ? 1 : last;
                Assert.All(Enumerable.Range(first, last - first + 1).Select(number => $"{parent}.{number}"), clause =>
                    Assert.Contains(listed, one => one == clause || ClauseNumbers.IsWithin(one, clause))
                );
            }
        }
    }

    [Theory]
    [InlineData(Simple, "9.6.1.2", "Checked")]
    [InlineData(Simple, "24.2.2", "Checked")]
    [InlineData(Section, "24.2.2", "Engineer")]
    [InlineData(Section, "5.3.1", "Engineer")]
    [InlineData(Section, "9.7.3.3", "Engineer")]
    [InlineData(Section, "9.9.3.1", "Engineer")]
    [InlineData(Simple, "9.9.3.1", "NotApplicable")]
    [InlineData(Simple, "9.7.5.1", "NotApplicable")]
    [InlineData("section: 300x600, forces: { Mu: 90 kNm, Vu: 90 kN, Tu: 1 kNm }", "9.7.5.1", "NotApplicable")]
    [InlineData("section: 300x600, forces: { Mu: 90 kNm, Vu: 90 kN, Tu: 25 kNm }", "9.7.5.1", "Checked")]
    [InlineData("section: 300x600, forces: { Mu: 90 kNm }", "9.6.3.3", "Engineer")]
    [InlineData("section: 300x600, forces: { Mu: 90 kNm, Vu: 10 kN }", "9.6.3.3", "NotApplicable")]
    [InlineData(Section, "9.6.3.3", "Checked")]
    [InlineData(Section, "9.7.2.3", "NotApplicable")]
    [InlineData("section: 300x1000, forces: { Mu: 90 kNm }", "9.7.2.3", "Checked")]
    [InlineData(
        "section: 300x1000, forces: { Mu: 90 kNm }, bars: { bottom: { area: 1200 mm2, depth: 930 } }",
        "9.7.2.3",
        "Engineer"
    )]
    [InlineData(Simple + ", deflection: false", "24.2.2", "Engineer")]
    [InlineData(Simple, "23.7.2", "NotApplicable")]
    [InlineData(
        "section: 300x600, spans: [6 m, 1 m], supports: [pin, pin, free], loads: [{ case: D, uniform: 15 kN/m }]",
        "23.7.2",
        "Checked"
    )]
    [InlineData(Simple, "9.7.3.1", "Checked")]
    [InlineData(Simple, "25.5.2", "NotApplicable")]
    [InlineData(
        "section: 300x600, spans: [6 m, 6 m, 6 m], loads: [{ case: D, uniform: 15 kN/m }]",
        "25.5.2",
        "Checked"
    )]
    [InlineData(Simple, "19.3.2.1", "Engineer")]
    [InlineData(Simple + ", concrete: { exposure_class: C1 }", "19.3.2.1", "Checked")]
    [InlineData(Simple, "18.6.4.4", "NotApplicable")]
    [InlineData(Simple + ", seismic: SRPMK", "18.6.4.4", "Checked")]
    [InlineData(Simple + ", seismic: SRPMK", "18.7.3", "Engineer")]
    public void The_state_follows_from_the_member(string keys, string clause, string state) =>
        Assert.Equal(state, Beam(keys).Result.Clauses().Single(ruling => ruling.Clause == clause).State.ToString());

    [Fact]
    public void A_frame_rules_on_its_system_for_its_beams()
    {
        var frame = MemberIn(
            "frames",
            """
            grid: { x: [5 m], y: [5 m] }, storeys: [4 m], base: fixed, columns: 400x400, beams: 300x500,
            seismic: { system: SRPMB, SDS: 0.8 }, loads: [{ case: D, uniform: 10 kN/m }]
            """
        );

        var ruling = frame.Result.Clauses().Single(one => one.Clause == "SNI 1726:2019 T12");

        Assert.Equal((ClauseState.Checked, "system.category"), (ruling.State, Assert.Single(ruling.Checks).Id));
    }

    [Fact]
    public void A_clause_with_no_check_is_the_engineers_and_one_with_no_state_is_a_fault()
    {
        var register = new ClauseRegister(Editions.All[0], new RecordedWork([new()]));
        register.On(FlexureSubjects.Ductility).NotApplicableIf(false, "reasons.solid").CheckedBy("flexure/ductility");

        Assert.Equal(ClauseState.Engineer, Assert.Single(register.Rulings()).State);

        register.On(FlexureSubjects.SkinBars).NotApplicableIf(false, "reasons.solid");
        Assert.Throws<InvalidOperationException>(register.Rulings);
    }

    [Fact]
    public void Clauses_are_ordered_by_number_and_listed_in_ranges() =>
        Assert.Equal(
            "9.6.1.1–3, 9.7.1, 9.7.2, 9.10, 18.3.2, T8",
            ClauseNumbers.Listed(
                "T8 18.3.2 9.10 9.7.2 9.7.1 9.6.1.3 9.6.1.1 9.6.1.2".Split(' ').Order(ClauseNumbers.Order)
            )
        );

    [Fact]
    public void The_command_prints_the_register_only_when_asked()
    {
        var file = Path.Combine(Directory.CreateTempSubdirectory().FullName, "p.yaml");
        File.WriteAllText(file, Yaml(Section));
        static JsonElement First(string json) =>
            JsonSerializer.Deserialize<JsonElement>(json).GetProperty("members")[0];

        var member = First(Run("check", file, "--json", "--clauses").Output);
        var clauses = member
            .GetProperty("clauses")
            .EnumerateArray()
            .ToDictionary(one => one.GetProperty("clause").ToString());

        Assert.False(First(Run("check", file, "--json").Output).TryGetProperty("clauses", out _));
        Assert.Equal("flexure.minimum", clauses["9.6.1.2"].GetProperty("checks")[0].GetString());
        Assert.Equal("not_applicable", clauses["9.7.5.1"].GetProperty("state").GetString());
        Assert.Contains("forces are given", clauses["24.2.2"].GetProperty("reason").GetString());
        Assert.Matches(
            @"9\.6\.1\.2 +Checked +Minimum flexural steel\. flexure\.minimum",
            Run("check", file, "--clauses").Output
        );
        Assert.DoesNotContain("9.6.1.2", Run("check", file).Output);
        Directory.Delete(Path.GetDirectoryName(file)!, recursive: true);
    }

    [Fact]
    public void The_appendix_takes_the_general_omissions_and_a_sheet_keeps_its_own()
    {
        var folder = Directory.CreateTempSubdirectory().FullName;
        var (project, report) = (Path.Combine(folder, "p.yaml"), Path.Combine(folder, "p.html"));
        var alike = string.Concat(Enumerable.Range(2, 5).Select(number => $"  - {{ id: B{number}, {Section} }}\n"));
        File.WriteAllText(project, Yaml("section: 300x500, forces: { Mu: 120 kNm }") + alike);

        Run("build", project, "-o", report);
        var html = File.ReadAllText(report);
        var appendix = html.LastIndexOf("Each clause that bears", StringComparison.Ordinal);
        Directory.Delete(folder, recursive: true);

        Assert.DoesNotContain("the forces are given", html[..appendix]);
        Assert.Equal(2, html[appendix..].Split("the forces are given").Length);
        Assert.Contains("Shear, where no", html[..appendix]);
        Assert.Contains("B2 … B6", html[appendix..]);
    }

    private static IEnumerable<T> Declared<T>() =>
        typeof(Subject)
            .Assembly.GetTypes()
            .SelectMany(type => type.GetFields(BindingFlags.Public | BindingFlags.Static))
            .Where(one => one.FieldType == typeof(T))
            .Select(one => (T)one.GetValue(null)!);

    /// <summary>A project that an edition refuses, as for a rule that it lacks, has no register to look at.</summary>
    private static IEnumerable<MemberResult> Calculated(Func<Project> read, string code)
    {
        try
        {
            return [.. read().Calculate(new() { Code = code }).Members.Take(40).Select(member => member.Result)];
        }
        catch (ProjectException)
        {
            return [];
        }
    }

    private static void AssertWhole(List<MemberResult> members)
    {
        var faults = members.SelectMany(member => FaultsOf(member).Select(fault => (Fault: fault, member.Title)));
        var distinct = faults.DistinctBy(one => one.Fault).ToList();
        Assert.True(distinct.Count == 0, string.Join('\n', distinct));
    }

    private static IEnumerable<string> FaultsOf(MemberResult member)
    {
        var rulings = member.Clauses();
        var claimsChapters = member is not (TestResult or SpecimenResult);
        foreach (var ruling in rulings)
        {
            if (claimsChapters && ruling.Subjects.Count == 0)
            {
                yield return $"The register lacks {ruling.Clause}, which {ruling.Checks[0].Group.Family}/{ruling.Checks[0].Name} cites";
            }

            if (ruling.State == ClauseState.Checked ? ruling.Checks.Count == 0 : ruling.Reasons.Count == 0)
            {
                yield return $"{ruling.Clause} is {ruling.State}, with nothing to show for it";
            }

            // A member that fails may lack what a check needs, such as bars.
            if (member.Status == Status.Pass && ruling.Reasons.Contains(new("reasons.no_check")))
            {
                yield return $"No check covers {ruling.Subjects[^1].Key}";
            }
        }

        var listed = rulings.SelectMany(ruling => ruling.Checks).ToHashSet();
        foreach (var check in member.Checks.Where(check => check.Source.Kind == SourceKind.Standard).Except(listed))
        {
            yield return $"{check.Id} stands under no clause";
        }

        var reasons = rulings.SelectMany(ruling => ruling.Reasons).ToHashSet();
        foreach (var omission in member.NotChecked.Except(member.OwnOmissions).Except(reasons))
        {
            yield return $"{omission.Key} is neither on the sheet nor in the register";
        }
    }
}
