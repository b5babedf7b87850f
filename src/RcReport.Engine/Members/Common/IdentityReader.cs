using RcReport.Engine.Codes;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>The keys that every kind of member has.</summary>
internal static class IdentityKeys
{
    /// <summary>The name of an edition of the concrete code.</summary>
    public static readonly Form<Edition> EditionName = Form.Like([.. Editions.All.Select(edition => edition.Name)])
        .ReadBy(IdentityReader.ReadEdition);

    /// <summary>Ids of steps, each with its place, since a wrong one shows only after the calculation.</summary>
    public static readonly Form<List<(string Id, Location Location)>> StepIds = Form.Values.ReadBy(
        IdentityReader.ReadStepIds
    );

    public static readonly Key<string> Id = new(
        "id",
        Form.Text,
        "A short name that no other member has, such as B1.",
        "Nama singkat yang tidak dipakai komponen lain, misalnya B1."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<string> Name = new(
        "name",
        Form.Text,
        "A description for the heading.",
        "Keterangan untuk judul."
    );

    public static readonly Key<Edition> Code = new(
        "code",
        EditionName,
        "The member's own edition.",
        "Edisi standar untuk komponen ini."
    );

    public static readonly Key<List<ReferenceValue>> Reference = new(
        "reference",
        Form.Open.ReadBy(ReferenceValues.ReadAll),
        "Values from elsewhere, by step id, shown beside ours: { flexure.phiMn: 436 kNm }.",
        "Nilai pembanding menurut id langkah, yang ditampilkan di samping hasil hitungan: { flexure.phiMn: 436 kNm }."
    );

    public static readonly Key<string> Question = new(
        "question",
        Form.Text,
        "The teacher's own wording of the problem.",
        "Rumusan soal dari pengajar."
    );

    public static readonly Key<List<(string Id, Location Location)>> Ask = new(
        "ask",
        StepIds,
        "What a problem asks for: step ids, or section, bars, stirrups or verdict.",
        "Yang ditanyakan dalam soal: id langkah, atau section, bars, stirrups, atau verdict."
    );

    public static readonly Key<Status?> Expect = new(
        "expect",
        Form.Word<Status?>(("pass", Status.Pass), ("fail", Status.Fail)),
        "The verdict that every variant of an exercise must have.",
        "Kesimpulan yang harus dicapai setiap varian soal latihan."
    );

    public static readonly Key<Acceptance> Accept = new(
        "accept",
        Form.Open.ReadBy(Acceptance.Read),
        "Rules of detailing, cover or materials that you answer for, each with its reason: { cover: Plastered }.",
        "Ketentuan pendetailan, selimut, atau material yang Anda pertanggungjawabkan, beserta alasannya: { cover: Diplester }."
    );

    /// <summary>All but the id.</summary>
    public static readonly IReadOnlyList<Key> Optional = [Name, Code, Reference, Question, Ask, Expect, Accept];
}

/// <summary>Reads the keys that every kind of member has.</summary>
internal static class IdentityReader
{
    /// <param name="fields">The member.</param>
    /// <param name="code">The project's edition; null if it names none.</param>
    public static Identity Read(Fields fields, Edition? code)
    {
        fields.Require(IdentityKeys.Id);
        if (code is null)
        {
            fields.Require(IdentityKeys.Code);
        }

        return new Identity(fields.Read(IdentityKeys.Id)!, fields.Read(IdentityKeys.Code) ?? code!)
        {
            Location = fields.Node.Location,
            Name = fields.Read(IdentityKeys.Name),
            Question = fields.Read(IdentityKeys.Question),
            Asked = fields.Read(IdentityKeys.Ask) ?? [],
            Expected = fields.Read(IdentityKeys.Expect),
            Accepted = fields.Read(IdentityKeys.Accept),
            References = fields.Read(IdentityKeys.Reference) ?? [],
        };
    }

    public static Edition ReadEdition(Node node) =>
        Editions.Find(node.Text) ?? Keywords.Choose(node, Editions.All, edition => edition.Name);

    public static List<(string Id, Location Location)> ReadStepIds(Node list) =>
        [.. list.OneOrMore.DistinctBy(item => item.Text).Select(item => (item.Text, item.Location))];
}
