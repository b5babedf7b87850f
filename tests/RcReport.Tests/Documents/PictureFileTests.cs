using RcReport.Documents.Tags;
using RcReport.Engine.Model;

namespace RcReport.Tests.Documents;

public sealed class PictureFileTests
{
    [Fact]
    public void A_PNG_s_size_is_in_its_first_chunk() => Assert.Equal(new("png", 2, 1), PictureFile.Of(SampleDocuments.Logo));

    // An application segment, a Huffman table, and then a progressive frame of 480 lines by 640 samples.
    [Fact]
    public void A_JPEG_s_size_is_in_its_frame() =>
        Assert.Equal(new("jpeg", 640, 480), PictureFile.Of(SampleDocuments.Logo with { Bytes = Convert.FromHexString("FFD8" + "FFE000040000" + "FFC400040000" + "FFC2000B0801E0028001011100") }));

    [Theory]
    [InlineData("89504E47")]
    [InlineData("FFD8FFE0FFFF00000000000000")]
    public void A_damaged_picture_is_an_input_error(string bytes) => Assert.Throws<InputException>(() => PictureFile.Of(SampleDocuments.Logo with { Bytes = Convert.FromHexString(bytes) }));
}
