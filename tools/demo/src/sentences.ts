/** What the main job must end with, however the commands were installed. */
export const SENTENCES = `  nl_BE:
    Welkom bij Tulip & Co, Ada!
    1 artikel in je winkelwagen
    5 artikelen in je winkelwagen
    Ada heeft haar bestelling geplaatst
    Uitverkocht
  pl:
    Witamy w Tulip & Co, Ada!
    1 produkt w koszyku
    5 produktów w koszyku
    Ada złożyła zamówienie
    Wyprzedane
  ja:
    Adaさん、Tulip & Coへようこそ！
    カートに1点の商品があります
    カートに5点の商品があります
    Adaさんが注文しました
    売り切れ`;
