import { type Headings, keyOf } from '../columns.ts';

/** The order of the headings in each language. The last two are not read. */
const FIELDS = `id | type | sku | name | published | visibility | summary | description
  saleStart | saleEnd | taxStatus | taxClass | inStock | quantity | backorders | weight
  salePrice | price | collections | tags | vendor | images | parent | optionName | optionValue
  lowStock | optionVisible`;

/**
 * WooCommerce writes its headings in the language of the user who exports. Where its versions differ,
 * " / " divides them. "#" is a number or a unit.
 */
const LANGUAGES = {
  English: `ID | Type | SKU | Name | Published | Visibility in catalog / Visibility in catalogue
    Short description | Description | Date sale price starts | Date sale price ends | Tax status
    Tax class | In stock? | Stock | Backorders allowed? | Weight (#) | Sale price | Regular price
    Categories | Tags | Brands | Images | Parent | Attribute # name | Attribute # value(s)
    Low stock amount | Attribute # visible`,
  'Chinese (simplified)': `ID | 类型 | SKU | 名称 | 已发布 | 在列表页可见 | 简短描述 | 描述 | 促销开始日期 | 促销截止日期 | 税状态
    税类 | 有货？ | 库存 | 允许缺货下单？ | 重量(#) | 促销价格 | 常规售价 | 分类 | 标签 | Brands | 图片 | 父级 | 属性 # 名称 | 属性 # 值
    库存不足 | 属性 # 可见`,
  'Chinese (traditional)': `代碼 | 類型 | 貨號 | 名稱 | 已發佈 | 目錄的可見度 | 簡短內容說明 | 描述 | 折扣價開始日期 | 折扣價結束日期
    稅金狀態 | 稅率類別 | 有庫存？ | 庫存 | 允許無庫存下單嗎？ | 重量 (#) | 折扣價 | 原價 | 分類 | 標籤 | Brands | 圖片 | 上層 | 屬性 # 名稱
    屬性 # 值 | 低庫存量 | 屬性 # 可見`,
  Danish: `ID | Type | Varenummer | Navn | Udgivet | Synlighed i katalog (shoppens frontend)
    Kort beskrivelse | Beskrivelse | Den dato hvor tilbudsprisen starter
    Den dato hvor tilbudsprisen slutter | Momsstatus | Momsklasse | På lager? | Lager
    Restordrer tilladt? | Vægt (#) | Tilbudspris | Normalpris | Kategorier | Tags | Brands
    Billeder | Forældre | Egenskab # navn | Egenskab # værdi(er) | Lavt lagerantal
    Egenskab # er synlig`,
  Dutch: `ID | Type | Artikelnummer / SKU | Naam | Gepubliceerd | Zichtbaarheid in catalogus
    Korte omschrijving | Beschrijving | Startdatum actieprijs | Einddatum actieprijs | Btw status
    Belastingklasse | Op voorraad? | Voorraad | Nabestellingen toestaan? | Gewicht (#)
    Actieprijs / Kortingsprijs | Reguliere prijs | Categorieën | Tags | Brands | Afbeeldingen
    Hoofd | Naam eigenschap # | Waarde eigenschap # | Lage voorraad | Zichtbare eigenschap #`,
  French: `ID | Type | UGS | Nom | Publié | Visibilité dans le catalogue | Description courte
    Description | Date de début de promo | Date de fin de promo | État de la TVA
    Classe TVA / Classe de TVA | En stock ? / En Stock&nbsp;? | Stock
    Autoriser les commandes de produits en rupture ? | Poids (#) | Tarif promo | Tarif régulier
    Catégories | Étiquettes | Marques | Images | Parent | Nom de l'attribut #
    Valeur(s) de l'attribut # | Montant de stock faible | Attribut # visible`,
  German: `ID | Typ | Artikelnummer / Art.-Nr. | Name | Veröffentlicht | Sichtbarkeit im Katalog
    Kurzbeschreibung | Beschreibung | Datum, an dem Angebotspreis beginnt
    Datum, an dem Angebotspreis endet | Steuerstatus | Steuerklasse | Vorrätig? | Lager / Bestand
    Lieferrückstande erlaubt? / Rückstände erlaubt? | Gewicht (#) | Angebotspreis | Regulärer Preis
    Kategorien | Schlagwörter | Brands | Bilder | Übergeordnetes Produkt | Attribut # Name
    Attribut # Wert(e) | Geringe Lagermenge | Attribut # Sichtbar`,
  Greek: `ID | Τύπος | Κωδικός προϊόντος | Όνομα | Δημοσιευμένο | Ορατότητα στον κατάλογο
    Σύντομη περιγραφή | Περιγραφή | Ημερομηνία έναρξης εκπτωτικής τιμής
    Ημερομηνία λήξης εκπτωτικής τιμής | Κατάσταση φόρου | Κατηγορία φόρου | Σε απόθεμα; | Απόθεμα
    Να επιτρέπονται λίστες αναμονής; | Βάρος (#) | Τιμή προσφοράς | Κανονική τιμή | Κατηγορίες
    Ετικέτες | Brands | Εικόνες | Γονέας | Όνομα ιδιότητας # | Τιμή(ές) ιδιότητας #
    Χαμηλή ποσότητα αποθέματος | Ιδιότητα # ορατή`,
  Indonesian: `ID | Tipe | SKU | Nama | Telah Terbit | Kenampakan pada katalog | Deskripsi singkat
    Deskripsi | Tanggal harga diskon dimulai | Tanggal harga diskon berakhir | Status pajak
    Kelas pajak | Stok tersedia? | Stok | Perbolehkan inden? | Berat (#) | Harga obral
    Harga normal | Kategori | Tag | Brands | Gambar-gambar | Induk | Nama atribut #
    Nilai Atribut # | Jumlah stok rendah | Terlihat atribut #`,
  Italian: `ID | Tipo | COD / SKU | Nome | Pubblicato | Visibilità nel catalogo | Breve descrizione
    Descrizione | Data di partenza del prezzo in saldo
    Data in cui termina l'offerta / Termine data del prezzo di vendita | Stato delle imposte
    Aliquota di imposta | In stock? | Magazzino | Abilita gli ordini arretrati? | Peso (#)
    Prezzo in offerta | Prezzo di listino | Categorie | Tag / Etichette | Marchi | Immagine
    Genitore | Attributo # nome / Nome dell'attributo #
    Attributo # valuta(e) / Valore dell'attributo # | Quantità in magazzino bassa
    Attributo # visibile`,
  Japanese: `ID | タイプ | SKU | 名前 | 公開済み | カタログでの表示 | 簡単な説明 | 説明 | セール価格の開始日 | セール価格の終了日
    課税ステータス / 税状況 | 税区分 | 在庫の有無 | 在庫 | お取り寄せを許可する ? | 重量 (#) | セール価格 | 標準価格 | カテゴリー | タグ | ブランド | 画像
    親 | 属性 # の名前 | 属性 # の値 | 在庫量わずか | 属性 # を表示`,
  Korean: `ID | 형식 | SKU | 이름 | 발행됨 | 카탈로그에 표시 여부 | 간단한 설명 | 설명 | 판매 가격 시작 날짜 | 판매 가격 종료 날짜 | 세금 상태
    세금 클래스 | 재고가 있나요? | 재고 | 품절 후 주문이 허용됐습니까? | 무게(#) | 할인 가격 | 정상 가격 | 카테고리 | 태그 | Brands | 이미지
    상위 | 속성 # 이름 | 속성 # 값 | 재고량 부족 | 속성 # 표시`,
  Norwegian: `ID | Type | Varenummer | Navn | Publisert | Synlighet i katalogen | Kort beskrivelse
    Beskrivelse | Startdato for utsalgspris | Sluttdato for utsalgspris | Avgiftsstatus
    Avgiftsklasse | På lager? | Lager | Restordre tillatt? | Vekt (#) | Utsalgspris | Ordinær pris
    Kategorier | Stikkord | Brands | Bilder | Forelder | Attributt # navn | Attributt # verdi(er)
    Terskel for lite på lager | Attributt # synlig`,
  Polish: `ID | Typ | SKU | Nazwa | Opublikowano / Opublikowany | Widoczność w katalogu
    Krótki opis | Opis | Data rozpoczęcia promocji | Data zakończenia promocji | Status podatku
    Klasa podatkowa | W magazynie? | Stan magazynowy / Magazyn
    Pozwalać na zamówienia oczekujące (na dostawę do magazynu)? | Waga (#) | Cena promocyjna | Cena
    Kategorie | Tagi | Brands | Obrazki | Element nadrzędny / Rodzic | Nazwa atrybutu #
    Wartości atrybutu # | Niski stan magazynowy | Atrybut # widoczny`,
  'Portuguese (Brazil)': `ID | Tipo | SKU | Nome | Publicado | Visibilidade no catálogo
    Descrição curta | Descrição | Data de preço promocional começa em
    Data de preço promocional termina em | Status do imposto / Status da taxa
    Classe de imposto / Classe de taxa | Em estoque? | Estoque | São permitidas encomendas?
    Peso (#) | Preço promocional | Preço | Categorias | Tags | Marcas | Imagens
    Ascendente / Produto ascendente | Nome do atributo # | Valores do atributo #
    Quantidade baixa de estoque | Visibilidade do atributo #`,
  'Portuguese (Portugal)': `ID | Tipo | REF | Nome | Publicado | Visibilidade no catálogo
    Descrição breve | Descrição | Data de início do preço promocional
    Data de término do preço promocional | Situação fiscal | Classe de imposto | Em stock? | Stock
    Permitir encomendas pendentes? | Peso (#) | Preço promocional | Preço normal | Categorias
    Etiquetas | Brands | Imagens | Pai | Atributo # nome | Atributo # valor(es)
    Valor de stock baixo | Atributo # visível`,
  Russian: `ID | Тип | Артикул | Имя | Опубликован | Видимость в каталоге | Краткое описание
    Описание | Дата начала действия скидки / Дата начала действия продажной цены
    Дата окончания действия скидки / Дата окончания действия продажной цены | Статус налога
    Налоговый класс | В наличии? | Запасы | Возможен ли предзаказ? | Вес (#)
    Акционная цена / Цена распродажи | Базовая цена | Категории | Метки | Brands | Изображения
    Родительский | Название атрибута # / Имя атрибута #
    Значения атрибутов # / Значение(-я) аттрибута(-ов) # | Величина малых запасов
    Видимость атрибута #`,
  Spanish: `ID | Tipo | SKU | Nombre | Publicado | Visibilidad en el catálogo | Descripción corta
    Descripción | Día en que empieza el precio rebajado | Día en que termina el precio rebajado
    Estado del impuesto | Clase de impuesto | ¿Existencias? / ¿En inventario? | Inventario
    ¿Permitir reservas de productos agotados? | Peso (#) | Precio rebajado | Precio normal
    Categorías | Etiquetas | Brands | Imágenes | Superior | Nombre del atributo #
    Valor(es) del atributo # | Cantidad de bajo inventario | Atributo visible #`,
  Swedish: `ID | Typ | Artikelnummer / Artikelnr | Namn | Publicerad | Synlighet i katalog
    Kort beskrivning | Beskrivning | Datum när reapriset börjar | Datum när reapriset upphör
    Momsstatus | Momsklass / Momsgrupp | I lager? | Lager / Lagersaldo | Tillåt restnoteringar?
    Vikt (#) | Reapris | Ordinarie pris | Kategorier | Etiketter / Taggar | Brands | Bilder
    Överordnad / Förälder | Attribut # namn | Attribut # värde(n) | Lågt lagerantal
    Attribut # synligt`,
  Turkish: `Kimlik | Tür | Stok kodu (SKU) | İsim | Yayımlanmış | Katalogda görünürlük
    Kısa açıklama | Açıklama | İndirimli fiyatın başladığı tarih | İndirimli fiyatın bittiği tarih
    Vergi durumu | Vergi sınıfı | Stokta? | Stok | Yok satmaya izin? | Ağırlık (#)
    İndirimli satış fiyatı | Normal fiyat | Kategoriler | Etiketler | Brands | Görseller | Ebeveyn
    Nitelik # ismi | Nitelik # değer(ler)i | Düşük stok miktarı | Nitelik # görünür`,
  Ukrainian: `ID | Тип | Артикул | Назва / Ім'я | Опубліковано | Видимість в каталозі
    Короткий опис | Опис | Початок акції | Завершення акції | Статус податку | Клас податку
    В наявності? | Запаси / Запас | Дозволити резервування? | Вага (#) | Ціна зі знижкою
    Звичайна ціна | Категорії | Позначки | Brands | Зображення | Предок | Назва # атрибуту
    # значення атрибуту | Низька кількість запасів | Атрибут # видимий`,
  Vietnamese: `ID | Loại | Mã sản phẩm | Tên | Đã đăng | Hiển thị trong danh mục | Mô tả ngắn
    Mô tả | Ngày bắt đầu giảm giá | Ngày kết thúc giảm giá | Trạng thái thuế | Lớp thuế | Còn hàng?
    Kho | Cho phép đặt trước? | Cân nặng (#) | Giá khuyến mãi | Giá bán thường | Danh mục | Từ khóa
    Brands | Hình ảnh | Gốc | Tên thuộc tính # | Giá trị thuộc tính # | Số lượng tồn kho ít
    Thuộc tính hiển thị #`,
};

const UNITS = {
  kg: ['kg', '公斤', 'кг'],
  g: ['g', '克', '公克', 'gram', 'г'],
  lbs: ['lbs', '磅', 'livres', 'lbs (ポンド)', 'lb', 'funty', 'фунт', 'am. pund'],
  oz: ['oz', '盎司', 'oz (オンス)', 'uncje', 'onça', 'унция', 'am. uns', 'унція'],
};

const cellsIn = (table: string): string[] => table.split(/ \| |\n +/);

/** What a field is called in any of the languages, in English first. */
function headingsOf(field: string): string[] {
  const place = cellsIn(FIELDS).indexOf(field);
  const all = Object.values(LANGUAGES).flatMap(
    (table) => cellsIn(table)[place]?.split(' / ') ?? [],
  );
  return [...new Set(all)];
}

function numbered(heading: string): RegExp {
  return new RegExp(`^${heading.split('#').map(keyOf).join('(\\d+)')}$`);
}

function weighed(labels: readonly string[]): string[] {
  return headingsOf('weight').flatMap((each) =>
    labels.map((unit) => keyOf(each.replace('#', unit))),
  );
}

const SPECIAL = /^(weight|option\w+|lowStock)$/;

export const woocommerceHeadings: Headings = Object.fromEntries<Headings[string]>([
  ...cellsIn(FIELDS)
    .filter((field) => !SPECIAL.test(field))
    .map((field) => [field, headingsOf(field).map(keyOf)] as const),
  ...Object.entries(UNITS).map(([unit, labels]) => [`weight.${unit}`, weighed(labels)] as const),
  ['optionName.$1', headingsOf('optionName').map(numbered)],
  ['optionValue.$1', [/^attribute(\d+)value$/, ...headingsOf('optionValue').map(numbered)]],
]);

const ofNoEffect = [...headingsOf('lowStock'), ...headingsOf('optionVisible')].map((heading) =>
  heading.split('#').map(keyOf).join('\\d+'),
);
const HARMLESS = new RegExp(`^(${ofNoEffect.join('|')})$`);

/** "Meta: total_sales" is a plug-in's data. WooCommerce's own columns decide what it sells. */
export function isHarmless(heading: string): boolean {
  return /^[\p{L}\s]+[:：]/u.test(heading) || HARMLESS.test(keyOf(heading));
}
