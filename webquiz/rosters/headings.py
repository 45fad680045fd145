"""What each column of a roster is called, best first. Case, accents, spaces and punctuation do not count."""

from problems.tables.headers import spellings

HEADINGS = spellings(
    {
        "student_id": """
            student id, SIS user id, OrgDefinedId, student number, student no, student num, student nr,
            student id number, student id no, id number, id no, SIS id, student code, SID, university id, campus id,
            school id, banner id, EMPLID, matriculation number, matric number, matric no, matric, registration number,
            registration no, reg no, roll number, roll no, enrolment number, enrollment number, enrollment no,
            candidate number, admission number, learner id, UIN, PID, Matrikelnummer, Matrikelnr, Matr Nr, ID-Nummer,
            numéro d'identification, numéro étudiant, numéro d'étudiant, no étudiant, n° étudiant, matricule,
            número de ID, matrícula, número de estudiante, número de identificação, número de identificación,
            codice identificativo, matricola, studentnummer, numer ID, numer indeksu, nr albumu, numer albumu,
            identifikační číslo, öğrenci no, öğrenci numarası, ID numarası, kimlik numarası, opiskelijanumero,
            tunnistenumero, nomor ID, NIM, индивидуальный номер, ідентифікаційний номер, αριθμός μητρώου, 学号, 學號,
            学籍番号, IDナンバー, 학번, מספר זיהוי, رقم المعرف, id, UID, identifier
        """,
        "username": """
            username, SIS login id, login id, login, login name, student username, NetID, user id, user, account,
            Anmeldename, Benutzername, nom d'utilisateur, identifiant, nombre de usuario, usuario, nom d'usuari,
            identificação de usuário, nome de usuário, nome de utilizador, nome utente, gebruikersnaam,
            nazwa użytkownika, uživatelské jméno, användarnamn, brukernavn, brugernavn, käyttäjätunnus,
            kullanıcı adı, nama pengguna, логин, имя пользователя, όνομα χρήστη, 用户名, 帳號, ユーザ名, ユーザー名,
            사용자 아이디, 아이디, שם משתמש, اسم المستخدم
        """,
        "first_name": """
            first name, first names, given name, given names, forename, forenames, first, given, fname,
            student first name, legal first name, preferred first name, Vorname, prénom, prénoms, nombres,
            primeiro nome, nome próprio, voornaam, imię, křestní jméno, förnamn, fornavn, etunimi, keresztnév, ad, adı,
            nama depan, имя, ім'я, όνομα, 名, 名字, שם פרטי, الاسم الأول
        """,
        "last_name": """
            last name, surname, family name, last, lname, student last name, student surname, legal last name,
            Nachname, Familienname, nom de famille, apellidos, apellido, cognoms, sobrenome, apelido, último nome,
            cognome, achternaam, nazwisko, příjmení, efternamn, etternavn, efternavn, sukunimi, vezetéknév, soyad,
            soyadı, nama belakang, nama akhir, фамилия, прізвище, επώνυμο, επίθετο, 姓, 姓氏, 성, שם משפחה,
            اسم العائلة, الاسم الأخير
        """,
        # Beside a column of first or of last names, most of these mean the other one.
        "name": """
            sortable name, last first, last name first name, surname first name, first name last name,
            first name surname, first and last name, full name, student name, student full name, name of student,
            name, names, student, students, display name, learner, participant, vollständiger Name, nom complet, nom,
            nombre completo, apellidos y nombre, nombre y apellidos, nombre, alumno, estudiante, nome completo, nome,
            aluno, naam, jméno, namn, navn, nimi, nama, ad soyad, adı soyadı, ФИО, 姓名, 氏名, 성명, 이름, الاسم
        """,
        "email": """
            email, email address, student email, student email address, university email, school email, campus email,
            primary email, preferred email, email id, mail, E-Mail-Adresse, adresse de courriel, courriel,
            adresse email, adresse mail, dirección de correo, correo electrónico, dirección email, correo,
            adreça electrònica, endereço de email, indirizzo email, e-mailadres, adres e-mail, e-mailová adresa,
            e-postadress, e-postadresse, e-post, mailadresse, sähköpostiosoite, e-posta adresi, e-posta, alamat surel,
            адрес электронной почты, електронна пошта, διεύθυνση ηλεκτρονικού ταχυδρομείου, 电子邮件地址, 电子邮件,
            邮箱, 電子郵件, 電子郵件信箱, メールアドレス, 이메일 주소, 이메일, דוא"ל, عنوان البريد الإلكتروني
        """,
        "section": """
            section, sections, section name, section number, class section, groups, group, lab section, tutorial,
            Gruppen, Gruppe, groupes, groupe, grupos, grupo, sección, turma, gruppi, groepen, groep, grupy, skupiny,
            grupper, ryhmät, gruplar, группы, группа, 小组, 班级, グループ, 그룹
        """,
        "role": "role, roles, course role, Rolle, Rollen, rôle, rol",
        "status": "enrollment status, enrolment status, registration status, status",
    }
)
